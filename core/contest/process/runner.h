// Runs someone's program on one input after another, each in a fresh scratch
// folder. It guards against accidents, and is no security sandbox.
//
// The program is a child of a *keeper* process, forked while qipctl is still
// small. So its memory figure includes none of ours, and however qipctl ends,
// the keeper is there to end the program and remove the scratch folder.

#ifndef CORE_CONTEST_PROCESS_RUNNER_H_
#define CORE_CONTEST_PROCESS_RUNNER_H_

#include <sys/types.h>

#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "core/contest/process/execution.h"
#include "core/io/descriptor.h"
#include "core/io/source.h"

namespace qip {

class Runner {
 public:
  struct Result {
    Execution execution;
    Limits limits;
    // These files are good until the next run.
    std::string input;
    std::string output;  // qip.out if the program wrote it, else its stdout.
    bool too_much_output = false;
  };

  // Must be called before any thread is started.
  static absl::StatusOr<std::unique_ptr<Runner>> Create(
      std::vector<std::string> command, double seconds, int64_t memory_bytes);

  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  ~Runner();

  // The input is both on standard input and in qip.in. Cancelled once
  // Interrupted().
  absl::StatusOr<Result> Run(Source& input);

 private:
  Runner() = default;

  absl::StatusOr<int64_t> LayOut(Source& input) const;
  absl::StatusOr<Execution> Ask(const Limits& limits) const;

  std::string scratch_;
  Launch launch_;
  Limits limits_ = {};
  pid_t keeper_ = -1;
  Descriptor socket_;
};

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_RUNNER_H_

// Runs programs on one input after another, each time in a fresh mirror of the
// current folder. It guards against accidents, and is no security sandbox.

#ifndef CORE_CONTEST_PROCESS_RUNNER_H_
#define CORE_CONTEST_PROCESS_RUNNER_H_

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/contest/process/execution.h"
#include "core/contest/process/keeper.h"
#include "core/contest/process/mirror.h"

namespace qip {

// The files of a contest program.
inline constexpr absl::string_view kInputName = "qip.in";
inline constexpr absl::string_view kOutputName = "qip.out";

class Runner {
 public:
  struct Result {
    Execution execution;
    std::string errors;  // Its standard error, with real paths.
    // The path of qip.out if the program wrote to it, else of its standard
    // output. It is good until the next run.
    std::string output;
    // The other files that it wrote to in its folder.
    std::vector<std::string> strays;
    int64_t largest_file = 0;  // Of all those, in bytes.
  };

  // To be called while we are small and have one thread: see keeper.h.
  static absl::StatusOr<std::unique_ptr<Runner>> Create();

  // `command` is as Locate() gives it. The input is both on standard input and
  // in qip.in. Cancelled once Interrupted(); FailedPrecondition if the program
  // cannot be started.
  absl::StatusOr<Result> Run(const std::vector<std::string>& command,
                             absl::string_view input, const Limits& limits);

  // A folder for files that are to last as long as the runner.
  const std::string& scratch() const { return scratch_; }

 private:
  explicit Runner(const std::string& scratch);

  std::string scratch_;
  Mirror mirror_;
  Places places_;
  Keeper keeper_;
};

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_RUNNER_H_

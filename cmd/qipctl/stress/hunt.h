// Looks for an input on which a program fails, and shrinks it.

#ifndef CMD_QIPCTL_STRESS_HUNT_H_
#define CMD_QIPCTL_STRESS_HUNT_H_

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "cmd/qipctl/run/judgement.h"
#include "core/input_file.h"

namespace qip {

struct Failure {
  InputFile file;
  Judgement judgement;
};

// Once Interrupted(), each method returns early with what it has.
class Hunt {
 public:
  explicit Hunt(Runner& runner) : runner_(runner) {}

  // Returns nothing if the program is right on `file`.
  absl::StatusOr<std::optional<Failure>> Try(InputFile file);

  absl::StatusOr<std::optional<Failure>> Search(uint64_t seed, double seconds);

  // Keeps the grade of the failure. Gives up after `seconds`.
  Failure Minimize(Failure failure, double seconds);

  int64_t runs() const { return runs_; }

  // A line of progress; any thread may ask.
  std::string Describe() const;

 private:
  Runner& runner_;
  std::atomic<int64_t> runs_ = 0;
  // Of the smallest failure so far.
  std::atomic<int64_t> variables_ = 0;
  std::atomic<int64_t> queries_ = 0;
};

// The failure in full: the input, the right answer with a witness, and what the
// program did.
std::string DescribeFailure(const Failure& failure);

}  // namespace qip

#endif  // CMD_QIPCTL_STRESS_HUNT_H_

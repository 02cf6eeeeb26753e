// Looks for an input on which a program fails, and shrinks it.
//
// The program is blamed on valid inputs alone. While a failure shrinks, fillers
// keep each attempt valid; only at the end is it tried without them. The one
// exception is a given input that is not valid, and no filler makes fail.

#ifndef CORE_CONTEST_STRESS_HUNT_H_
#define CORE_CONTEST_STRESS_HUNT_H_

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/contest/rules/contest.h"
#include "core/contest/stress/failure.h"

namespace qip {

struct Findings {
  // The smallest so far, or nothing if the program was always accepted.
  std::optional<Failure> failure;
  // If that is not valid: a valid input that fails, if one was found.
  std::optional<InputFile> hack;
  bool repeats = true;       // No other execution on that input was accepted.
  bool out_of_time = false;  // Shrinking was given up.
};

class Hunt {
 public:
  // Runs the program on an input, with a limit on its time.
  using Judge = std::function<absl::StatusOr<TestResult>(const InputFile&,
                                                         double seconds)>;

  struct Options {
    std::optional<InputFile> input;  // A fair one, in place of the search.
    uint64_t seed = 0;
    double search_seconds = 0;  // The first round is tried in any case.
    double shrink_seconds = 0;
    double time_limit = kContestSeconds;
  };

  Hunt(Judge judge, Options options);

  // To be called once. An error of the judge ends the hunt and is returned;
  // findings() is true all the same.
  absl::Status Run();

  const Findings& findings() const { return findings_; }
  Findings& findings() { return findings_; }

  // Any thread may ask for these two.
  int64_t runs() const { return runs_; }
  int64_t lines() const { return lines_; }  // Of the last input to fail, or 0.

 private:
  absl::Status Search();
  absl::Status Minimize(Failure& failure);
  absl::Status Reduce(Failure& failure, bool pad);
  absl::Status CheckRepeats(const Failure& failure);
  absl::Status DropFillers(Failure& failure, size_t own_cases);

  absl::StatusOr<TestResult> Execute(const InputFile& file, double seconds);

  Judge judge_;
  Options options_;
  Findings findings_;
  std::atomic<int64_t> runs_ = 0;
  std::atomic<int64_t> lines_ = 0;
};

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_HUNT_H_

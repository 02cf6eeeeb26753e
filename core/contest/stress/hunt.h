// Looks for an input on which a program fails, and shrinks it.

#ifndef CORE_CONTEST_STRESS_HUNT_H_
#define CORE_CONTEST_STRESS_HUNT_H_

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "core/contest/judge/program.h"
#include "core/contest/stress/shrinker.h"
#include "core/io/input_file.h"

namespace qip {

struct Failure {
  InputFile file;
  TestResult tested;
};

std::pair<int64_t, int64_t> CountVariablesAndQueries(const InputFile& file);
Attempt ToAttempt(const TestResult& tested);

// Once Interrupted(), each method returns early with what it has.
class Hunt {
 public:
  explicit Hunt(Program& program) : program_(program) {}

  // Returns nothing if the program is right on `file`.
  absl::StatusOr<std::optional<Failure>> Try(InputFile file);

  absl::StatusOr<std::optional<Failure>> Search(uint64_t seed, double seconds);

  // Keeps the verdict of the failure. Gives up after `seconds`.
  Failure Minimize(Failure failure, double seconds);

  int64_t runs() const { return runs_; }

  // A line of progress; any thread may ask.
  std::string Describe() const;

 private:
  Program& program_;
  std::atomic<int64_t> runs_ = 0;
  // Of the smallest failure so far.
  std::atomic<int64_t> variables_ = 0;
  std::atomic<int64_t> queries_ = 0;
};

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_HUNT_H_

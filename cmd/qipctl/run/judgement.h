// The verdict on one run of a program.

#ifndef CMD_QIPCTL_RUN_JUDGEMENT_H_
#define CMD_QIPCTL_RUN_JUDGEMENT_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "cmd/qipctl/cli/command.h"
#include "cmd/qipctl/compare/comparison.h"
#include "cmd/qipctl/run/runner.h"

namespace qip {

enum class Grade { kAC, kWA, kTLE, kMLE, kRE, kOLE };

// "AC", "WA" and so on.
const char* GradeName(Grade grade);

struct Judgement {
  Grade grade = Grade::kAC;
  double seconds = 0;
  int64_t peak_bytes = 0;
  std::string detail;     // One printable line.
  Comparison comparison;  // For AC and WA.

  // The first query that was answered wrongly, or not at all; or null.
  const Explanation* first_wrong() const;
};

// With no `answers` file, the input is solved.
absl::StatusOr<Judgement> JudgeRun(Runner& runner, Source& input,
                                   const std::optional<std::string>& answers,
                                   Rule rule);

// The program and its limits, as the command line gives them.
struct ProgramFlags {
  Flag TimeLimit();
  Flag MemoryLimit();
  absl::StatusOr<std::unique_ptr<Runner>> MakeRunner() const;

  std::vector<std::string> command;
  std::optional<double> seconds;
  std::optional<uint64_t> megabytes;
};

}  // namespace qip

#endif  // CMD_QIPCTL_RUN_JUDGEMENT_H_

// The verdict on one run of a program.

#ifndef CORE_CONTEST_JUDGE_TEST_RESULT_H_
#define CORE_CONTEST_JUDGE_TEST_RESULT_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "core/contest/compare/comparison.h"
#include "core/contest/process/runner.h"

namespace qip {

struct TestResult {
  Verdict verdict = Verdict::kAccepted;
  double seconds = 0;
  int64_t peak_bytes = 0;
  std::string detail;     // One printable line.
  Comparison comparison;  // For AC and WA.

  // The first query that was answered wrongly, or not at all; or null.
  const Explanation* first_wrong() const;
};

// With no `answers` file, the input is solved.
absl::StatusOr<TestResult> JudgeRun(Runner& runner, Source& input,
                                    const std::optional<std::string>& answers,
                                    Checker checker);

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_TEST_RESULT_H_

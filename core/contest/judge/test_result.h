// The verdict on one execution of a program.

#ifndef CORE_CONTEST_JUDGE_TEST_RESULT_H_
#define CORE_CONTEST_JUDGE_TEST_RESULT_H_

#include <cstdint>
#include <string>

#include "absl/status/statusor.h"
#include "core/contest/compare/comparison.h"
#include "core/contest/process/runner.h"
#include "core/contest/rules/verdict.h"
#include "core/io/source.h"

namespace qip {

struct TestResult {
  // The first query that was answered wrongly, or not at all. Null unless that
  // is known: a program that is stopped, or that prints nothing, may have had
  // any number of right answers in its buffer.
  const Explanation* first_wrong() const;

  Verdict verdict = Verdict::kAccepted;  // Never kWrongFormat.
  double seconds = 0;
  int64_t peak_bytes = 0;
  int64_t address_bytes = 0;  // As in Execution.
  std::string detail;         // One printable line.
  // After a crash, printable lines from the end of its standard error.
  std::string message;
  Comparison comparison;  // If it ended well.
};

// The verdict on a run from how it ended: kAccepted if it ended well, within
// `limits`. Its output is not looked at.
TestResult JudgeEnd(const Runner::Result& run, const Limits& limits);

// The whole verdict. `answers` may be null, and else has passed CheckTest().
absl::StatusOr<TestResult> JudgeRun(const Runner::Result& run,
                                    const Limits& limits, Source& input,
                                    Source* answers, Checker checker);

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_TEST_RESULT_H_

// A program on a whole set of tests: the verdicts, the score, and a closer look
// at one failure.

#ifndef CORE_CONTEST_JUDGE_SCORESHEET_H_
#define CORE_CONTEST_JUDGE_SCORESHEET_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "core/contest/judge/program.h"
#include "core/contest/tests/test.h"

namespace qip {

struct Scoresheet {
  struct Row {
    std::string name;
    // An error is the test's fault, and says nothing of the program.
    absl::StatusOr<TestResult> result;
  };

  // Of the failures, the one most worth shrinking.
  struct Lead {
    std::string name;
    std::optional<SourceFault> fault;
    // A file with its input: the test's own, or else a copy in the temporary
    // folder. None if the input is past the contest's limits.
    std::optional<std::string> path;
  };

  int Count(Verdict verdict) const;
  int CountUnjudged() const;

  // Out of 100, if each test point has been judged once.
  std::optional<int> Score() const;

  std::vector<Row> rows;
  std::optional<Lead> lead;
  std::vector<std::string> notes;  // Printable lines.
};

// Judges a program, on which Compile() has been called, and hands over each row
// as soon as it is known. If it did not compile, every verdict is that.
absl::StatusOr<Scoresheet> JudgeTests(
    Program& program, absl::Span<const Test> tests,
    absl::FunctionRef<absl::Status(const Scoresheet::Row&)> take_row);

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_SCORESHEET_H_

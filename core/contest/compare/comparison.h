// Compares a program's output with the answers, in one pass and in constant
// memory. The verdicts are those of the judges' checkers. All the rest reads
// the output more kindly than they do, in order to explain it.

#ifndef CORE_CONTEST_COMPARE_COMPARISON_H_
#define CORE_CONTEST_COMPARE_COMPARISON_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/contest/compare/oracle.h"
#include "core/contest/rules/verdict.h"
#include "core/io/source.h"
#include "core/read/fault.h"

namespace qip {

inline constexpr size_t kShownDifferences = 5;

struct Difference {
  int64_t number;  // From 1.
  int64_t expected;
  std::optional<std::string> written;  // Nothing if the output ended before.
  std::optional<int64_t> value;        // Nothing if that is no integer.
  std::optional<Explanation> explanation;  // Only with an input.
};

struct Comparison {
  int64_t expected = 0;  // How many answers there are.
  int64_t found = 0;     // How many the output has.
  int64_t wrong = 0;     // How many of those that both have differ.
  // The first few, and among them the first answer that is missing.
  std::vector<Difference> differences;

  // The first fault of each kind in the output's form, by line: those that
  // both checkers refuse, and those that matter only by lines.
  std::vector<Fault> malformed;
  std::vector<Fault> misplaced;
  // How many integers a checker reads before it meets a malformed word.
  int64_t readable = INT64_MAX;

  // The file, if any, that stops in the middle of the only wrong number.
  enum class Cut { kNeither, kOutput, kAnswerFile } cut = Cut::kNeither;
  bool solved = false;  // Whether the answers were worked out from an input.
  bool output_is_input = false;

  bool values_agree() const { return wrong == 0 && found == expected; }
  Verdict Judge(Checker checker) const;
};

// Checks a test against our own solver; `answers` may be null. An error names
// the file, the line and the cause: a bad input, or an answer file that is
// wrong, empty, cut or malformed.
absl::Status CheckTest(Source& input, Source* answers);

// One of `input` and `answers` may be null. Any fault of `output` is part of
// the result. One of the other files is an error, as from CheckTest, as far as
// it can be known. `notes` hears of text skipped in the input.
absl::StatusOr<Comparison> Compare(Source& output, Source* input,
                                   Source* answers,
                                   const Notes& notes = nullptr);

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_COMPARISON_H_

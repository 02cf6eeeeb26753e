// Compares a program's output with the answers, in constant memory.

#ifndef CORE_CONTEST_COMPARE_COMPARISON_H_
#define CORE_CONTEST_COMPARE_COMPARISON_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "core/contest/compare/answer_reader.h"
#include "core/contest/compare/oracle.h"
#include "core/contest/rules/verdict.h"
#include "core/io/source.h"

namespace qip {

inline constexpr size_t kShownDifferences = 5;

struct Difference {
  int64_t number;  // From 1.
  int64_t expected;
  std::optional<std::string> written;  // Nothing if the output ended before.
  std::optional<int64_t> value;        // Nothing if that is no integer.
  std::optional<Explanation> explanation;
};

struct Comparison {
  int64_t expected = 0;  // How many answers there are.
  int64_t found = 0;     // How many the output has.
  int64_t wrong = 0;     // How many of those that both have differ.
  // The first few, and among them the first answer that is missing.
  std::vector<Difference> differences;
  std::vector<FormFault> form_faults;
  bool output_is_input = false;

  bool values_agree() const { return wrong == 0 && found == expected; }
  Verdict Judge(Checker checker) const;
};

// Any fault of `output` is part of the result; one of the other file is an
// error.
absl::StatusOr<Comparison> CompareWithAnswers(Source& output, Source& answers);
absl::StatusOr<Comparison> CompareWithOwn(Source& output, Source& input,
                                          Notes notes = nullptr);

// Explains the differences that CompareWithAnswers found. If there are none,
// the input is only opened.
absl::Status AddExplanations(const std::string& input_path,
                             Comparison& comparison);

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_COMPARISON_H_

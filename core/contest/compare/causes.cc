#include "core/contest/compare/causes.h"

#include <cmath>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "core/io/quote.h"
#include "core/io/words.h"

namespace qip {
namespace {

bool LooksRounded(const Difference& difference, int64_t value) {
  const auto expected = static_cast<long double>(difference.expected);
  const long double error = std::abs(value - expected) / expected;
  // Streams and %g print six digits; a sum of doubles is off by a few last
  // bits.
  if (absl::StrContains(difference.written.value_or(""), 'e'))
    return error < 1e-5;
  return expected > 0x1p53 && error < 0x1p-50;
}

}  // namespace

std::string ShowCounts(const Counts& counts, int k) {
  return absl::StrCat(
      "c_1..c_", k, " = ",
      absl::StrJoin(counts.begin() + 1, counts.begin() + 1 + k, " "));
}

std::optional<Cause> FindCause(const Comparison& comparison,
                               const Difference& difference) {
  if (!difference.written || comparison.output_is_input) return std::nullopt;
  const auto& explanation = difference.explanation;
  if (explanation && explanation->optimum != difference.expected) {
    return Cause{"answer-file",
                 absl::StrCat("the answer file is wrong, or is for "
                              "another input: the optimum is ",
                              explanation->optimum)};
  }
  if (!difference.value) return std::nullopt;
  const int64_t value = *difference.value;
  if (difference.number == comparison.found && comparison.wrong == 1 &&
      absl::StartsWith(absl::StrCat(difference.expected),
                       *difference.written)) {
    return Cause{"cut-short", "the output is cut short inside this number"};
  }
  if (explanation && explanation->lesser) {
    return Cause{"non-optimal",
                 "too low: it is the W of a candidate that is not optimal, " +
                     ShowCounts(*explanation->lesser, explanation->k)};
  }
  if (static_cast<uint32_t>(value) ==
      static_cast<uint32_t>(difference.expected)) {
    return Cause{"wrap-32",
                 "a 32-bit wrap: the two differ by a multiple of 2^32"};
  }
  if (LooksRounded(difference, value)) {
    return Cause{"double",
                 "a double's rounding: keep and print W as a 64-bit integer"};
  }
  if (value > difference.expected) {
    return Cause{
        "infeasible",
        "too high, and so infeasible: no sequence within the ranges and "
        "gaps scores that"};
  }
  return std::nullopt;
}

std::optional<Cause> FindCause(const Comparison& comparison) {
  if (comparison.output_is_input) {
    return Cause{"input-file", "this looks like an input file, not an output"};
  }
  if (comparison.found == 0 && comparison.expected > 0) {
    return Cause{"cut-short", "the output is empty"};
  }
  if (comparison.found < comparison.expected) {
    return Cause{
        "cut-short",
        absl::StrCat("the output is cut short: it has ", comparison.found,
                     " of ", Count(comparison.expected, "answer"))};
  }
  if (comparison.found > comparison.expected) {
    return Cause{"extra", "the output has " +
                              Count(comparison.found - comparison.expected,
                                    "extra number")};
  }
  return std::nullopt;
}

std::string Describe(const Difference& difference) {
  const auto& explanation = difference.explanation;
  return absl::StrCat(explanation
                          ? absl::StrCat("case ", explanation->case_number,
                                         ", query ", explanation->query_number)
                          : absl::StrCat("answer ", difference.number),
                      ": expected ", difference.expected, ", got ",
                      Printable(difference.written.value_or("nothing")));
}

std::string FirstFault(const Comparison& comparison, Checker checker) {
  if (!comparison.differences.empty()) {
    return Describe(comparison.differences.front());
  }
  if (const auto cause = FindCause(comparison)) return cause->sentence;
  for (const auto& [line, description, fails_tokens] : comparison.form_faults) {
    if (fails_tokens || checker == Checker::kLines) {
      return absl::StrCat("line ", line, " has ", description);
    }
  }
  return "";
}

}  // namespace qip

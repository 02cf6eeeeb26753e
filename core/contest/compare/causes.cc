#include "core/contest/compare/causes.h"

#include <cmath>
#include <cstdint>
#include <vector>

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
  if (absl::StrContains(difference.written.value_or(""), 'e')) {
    return error < 1e-5;
  }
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
  if (!difference.value || comparison.output_is_input) return std::nullopt;
  if (comparison.cut == Comparison::Cut::kOutput) {
    return Cause{"cut-short", "the output is cut short inside this number"};
  }
  if (comparison.cut == Comparison::Cut::kAnswerFile) {
    return Cause{"answer-file",
                 "the answer file may be cut short inside this number"};
  }
  const int64_t value = *difference.value;
  const auto& explanation = difference.explanation;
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
  const int64_t extra = comparison.found - comparison.expected;
  if (extra > 0) {
    const bool sure = comparison.solved || comparison.wrong > 0;
    return Cause{"extra",
                 absl::StrCat("the output has ", Count(extra, "extra number"),
                              sure ? "" : ", or the answer file is cut short")};
  }
  if (extra == 0) return std::nullopt;
  const std::string has = absl::StrCat("has ", comparison.found, " of ",
                                       Count(comparison.expected, "answer"));
  // It is cut short only if what there is of it is right.
  if (!comparison.malformed.empty() ||
      (comparison.wrong > 0 && comparison.cut != Comparison::Cut::kOutput)) {
    return Cause{"missing", "the output " + has};
  }
  return Cause{"cut-short", comparison.found == 0
                                ? "the output is empty"
                                : "the output is cut short: it " + has};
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
  const auto show = [](const Fault& fault) {
    return absl::StrCat("line ", fault.line, " has ", fault.message);
  };
  const std::vector<Difference>& differences = comparison.differences;
  if (comparison.wrong > 0) return Describe(differences.front());
  if (!comparison.malformed.empty()) return show(comparison.malformed.front());
  if (!differences.empty()) return Describe(differences.front());
  if (const auto cause = FindCause(comparison)) return cause->sentence;
  if (checker == Checker::kTokens || comparison.misplaced.empty()) return "";
  return show(comparison.misplaced.front());
}

}  // namespace qip

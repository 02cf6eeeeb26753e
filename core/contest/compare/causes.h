// The likely cause of a difference, where the numbers show one.

#ifndef CORE_CONTEST_COMPARE_CAUSES_H_
#define CORE_CONTEST_COMPARE_CAUSES_H_

#include <optional>
#include <string>

#include "absl/strings/string_view.h"
#include "core/contest/compare/comparison.h"

namespace qip {

struct Cause {
  absl::string_view kind;  // As docs/interface.md lists them.
  std::string sentence;
};

// For one difference of `comparison`.
std::optional<Cause> FindCause(const Comparison& comparison,
                               const Difference& difference);

// For the output as a whole.
std::optional<Cause> FindCause(const Comparison& comparison);

// "case 2, query 5: expected 7, got 6".
std::string Describe(const Difference& difference);

// The first thing wrong, in a few words; "" if `checker` accepts the output.
std::string FirstFault(const Comparison& comparison, Checker checker);

// "c_1..c_5 = 0 2 1 2 1".
std::string ShowCounts(const Counts& counts, int k);

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_CAUSES_H_

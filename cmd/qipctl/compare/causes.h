// The likely cause of a difference, where the numbers show one.

#ifndef CMD_QIPCTL_COMPARE_CAUSES_H_
#define CMD_QIPCTL_COMPARE_CAUSES_H_

#include <optional>
#include <string>

#include "absl/strings/string_view.h"
#include "cmd/qipctl/compare/comparison.h"

namespace qip {

struct Cause {
  absl::string_view kind;
  std::string sentence;
};

// For one difference of `comparison`.
std::optional<Cause> FindCause(const Comparison& comparison,
                               const Difference& difference);

// For the output as a whole.
std::optional<Cause> FindCause(const Comparison& comparison);

// "c_1..c_5 = 0 2 1 2 1".
std::string ShowCounts(const Counts& counts, int k);

}  // namespace qip

#endif  // CMD_QIPCTL_COMPARE_CAUSES_H_

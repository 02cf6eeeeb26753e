// Turns a case into an instance, in near-linear time.

#ifndef CORE_TIGHTEN_TIGHTEN_H_
#define CORE_TIGHTEN_TIGHTEN_H_

#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "core/case.h"
#include "core/instance.h"

namespace qip {

// Returns nothing if `problem` is infeasible. The instance points to `problem`.
std::optional<Instance> Tighten(const Case& problem);

// For each of n variables, the first one that `ties` connect it to.
std::vector<int> FindLeaders(int n, absl::Span<const Gap> ties);

}  // namespace qip

#endif  // CORE_TIGHTEN_TIGHTEN_H_

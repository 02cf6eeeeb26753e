// Turns a case into an instance, in near-linear time. core/instance.h says what
// an instance promises, and docs/method.md why it loses no optimum.

#ifndef CORE_TIGHTEN_TIGHTEN_H_
#define CORE_TIGHTEN_TIGHTEN_H_

#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "core/case.h"
#include "core/instance.h"

namespace qip {

// Returns nothing if `problem` is infeasible. It must be well formed and within
// the limits of core/case.h, and outlive the instance, which points to it.
std::optional<Instance> Tighten(const Case& problem);

// For each of n variables, the first one that `ties` connect it to.
std::vector<int> FindLeaders(int n, absl::Span<const Gap> ties);

}  // namespace qip

#endif  // CORE_TIGHTEN_TIGHTEN_H_

// Turns a case into an instance, in near-linear time.

#ifndef CORE_TIGHTEN_H_
#define CORE_TIGHTEN_H_

#include <optional>

#include "core/case.h"
#include "core/instance.h"

namespace qip {

// Returns nothing if `problem` is infeasible. The instance points to `problem`.
std::optional<Instance> Tighten(const Case& problem);

}  // namespace qip

#endif  // CORE_TIGHTEN_H_

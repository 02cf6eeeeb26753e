// With k = 4 a free variable is 2 or 3, and W is linear in the number of 2s, so
// an optimum has the most 2s or the fewest.
//
// Join the source to each variable that must be 2, the sink to each that must
// be 3, and tied variables to each other, all by edges that cannot be cut. The
// feasible sequences are the minimum cuts, and the two extreme cuts are the
// candidates. Tightening has already fixed all that the source or the sink can
// reach, so no flow is left to find: the extreme cuts are the two corners.

#include <utility>
#include <vector>

#include "core/strategy.h"

namespace qip {
namespace {

Solution Solve(const Instance& instance, const Context& /*context*/) {
  std::vector candidates = {instance.CornerCounts(2), instance.CornerCounts(3)};
  if (candidates[0] == candidates[1]) candidates.pop_back();
  return {std::move(candidates),
          [&instance](int i) { return instance.Corner(2 + i); }};
}

QIP_REGISTER_STRATEGY({
    .name = "k4-min-cut",
    .description = "k = 4: the two extreme minimum cuts",
    .rank = 10,
    .applies = [](const Instance& instance) { return instance.k == 4; },
    .solve = Solve,
});

}  // namespace
}  // namespace qip

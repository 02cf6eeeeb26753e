// Any case with k = 5: the hull of the feasible (c_2, c_4), from the nested
// minimum cuts of the conflict graph.

#include <utility>

#include "core/cut/conflicts.h"
#include "core/cut/hull.h"
#include "core/cut/localize.h"
#include "core/cut/parametric.h"
#include "core/strategy.h"

namespace qip {
namespace {

Solution Solve(const Instance& instance, const Context& context) {
  Conflicts conflicts = FindConflicts(instance);
  Localize(conflicts);
  Network network(std::move(conflicts.nodes),
                  std::exchange(conflicts.edges, {}));
  return WalkHull(instance, std::move(conflicts.nodes_of),
                  FindTrades(std::move(network), context));
}

QIP_REGISTER_STRATEGY({
    .name = "k5-general",
    .description = "k = 5: parametric minimum cut",
    .rank = 10,
    .applies = [](const Instance& instance) { return instance.k == 5; },
    .solve = Solve,
});

}  // namespace
}  // namespace qip

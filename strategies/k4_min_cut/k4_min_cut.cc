// With k = 4 a free variable is 2 or 3, and W is linear in the number of 2s, so
// an optimum has the most 2s or the fewest.
//
// Give each node of the conflict graph its weight as supply or demand. The
// minimum cuts are then the feasible sequences, a group being 2 if its nodes
// are on the source side, and the two extreme cuts are the candidates.

#include <array>
#include <utility>
#include <vector>

#include "core/cut/conflicts.h"
#include "core/cut/first_flow.h"
#include "core/cut/min_cut.h"
#include "core/strategy.h"

namespace qip {
namespace {

Solution Solve(const Instance& instance, const Context& /*context*/) {
  Conflicts conflicts = FindConflicts(instance);
  Network network(std::move(conflicts.nodes), conflicts.edges);
  const std::vector<int> nodes = network.AllNodes();
  constexpr Rates kByWeight = {1, 1};
  GuessFlow(network, nodes, kByWeight);

  MinCut min_cut(network);
  const auto cut = [&](MinCut::Choice choice) {
    min_cut.Run(nodes, kByWeight, choice);
    Sequence sequence = instance.Corner(3);
    for (int i = 0; i < instance.n(); ++i) {
      const int low = conflicts.nodes_of[i].low;
      if (low >= 0 && network.label[low] == kSourceSide) sequence[i] = 2;
    }
    return sequence;
  };
  std::array extremes = {cut(MinCut::Choice::kLargestSourceSide),
                         cut(MinCut::Choice::kSmallestSourceSide)};
  std::vector candidates = {CountValues(extremes[0]), CountValues(extremes[1])};
  if (candidates[0] == candidates[1]) candidates.pop_back();
  return {std::move(candidates),
          [extremes = std::move(extremes)](int i) { return extremes[i]; }};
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

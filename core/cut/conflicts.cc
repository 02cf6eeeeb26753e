#include "core/cut/conflicts.h"

#include <array>

namespace qip {

Conflicts FindConflicts(const Instance& instance) {
  Conflicts conflicts = {.nodes_of = std::vector<NodePair>(instance.n())};
  auto& [nodes, edges, nodes_of] = conflicts;
  nodes.reserve(2 * instance.ranges.size());
  edges.reserve(instance.ranges.size() + 2 * instance.gaps.size());
  const auto add_node = [&conflicts](Node node) {
    conflicts.nodes.push_back(node);
    return static_cast<int>(conflicts.nodes.size()) - 1;
  };
  const auto add_edge = [&conflicts](int low, int high) {
    if (low >= 0 && high >= 0) conflicts.edges.push_back({low, high});
  };

  std::vector<bool> touched(instance.n());
  for (const Gap& gap : instance.gaps) touched[gap.p] = touched[gap.q] = true;

  std::array<NodePair, 2 * kMaxK> pools;  // By l + r.
  for (int i = 0; i < instance.n(); ++i) {
    const auto [l, r] = instance.ranges[i];
    if (l == r) continue;
    const int leader = instance.leader[i];
    NodePair& pair = touched[leader] ? nodes_of[leader] : pools[l + r];
    if (pair.low < 0 && pair.high < 0) {
      const bool high = r == instance.k - 1;
      if (l == 2) pair.low = add_node({.low = true, .twinned = high});
      if (high) pair.high = add_node({.low = false});
      add_edge(pair.low, pair.high);
    }
    nodes_of[i] = pair;
    if (pair.low >= 0) ++nodes[pair.low].weight;
    if (pair.high >= 0) ++nodes[pair.high].weight;
  }
  for (const Gap& gap : instance.gaps) {
    add_edge(nodes_of[gap.p].low, nodes_of[gap.q].high);
    add_edge(nodes_of[gap.q].low, nodes_of[gap.p].high);
  }
  return conflicts;
}

}  // namespace qip

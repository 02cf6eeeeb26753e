#include "core/cut/network.h"

#include <utility>

namespace qip {

Network::Network(std::vector<Node> all_nodes, absl::Span<const Edge> edges)
    : nodes(std::move(all_nodes)), arcs(2 * edges.size()), label(nodes.size()) {
  std::vector<int>& next_arc = label;
  for (const auto [low, high] : edges) {
    ++next_arc[low];
    ++next_arc[high];
  }
  int total = 0;
  for (size_t u = 0; u < nodes.size(); ++u) {
    nodes[u].first = total;
    nodes[u].last = total += std::exchange(next_arc[u], total);
  }
  for (const auto [low, high] : edges) {
    const int out = next_arc[low]++;
    const int back = next_arc[high]++;
    arcs[out] = {high, back, 0};
    arcs[back] = {low, out, 0};
  }
}

}  // namespace qip

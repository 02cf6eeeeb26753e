#include "core/cut/network.h"

#include <numeric>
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

Network::Network(Network& whole, absl::Span<const int> piece)
    : nodes(piece.size()), label(piece.size()) {
  const int size = static_cast<int>(piece.size());
  std::vector<int>& shift = label;  // From an old arc's index to its new one.
  int total = 0;
  for (int u = 0; u < size; ++u) {
    whole.label[piece[u]] = u;
    Node& node = nodes[u] = whole.nodes[piece[u]];
    shift[u] = total - node.first;
    node.first = total;
    total = node.last += shift[u];
  }
  arcs.reserve(total);
  for (int u = 0; u < size; ++u) {
    whole.Prefetch(piece.data(), u, size);
    for (const Arc& arc : whole.ArcsOf(piece[u])) {
      const int head = whole.label[arc.head];
      arcs.push_back({head, arc.mate + shift[head], arc.flow});
    }
  }
}

std::vector<int> Network::AllNodes() const {
  std::vector<int> all(nodes.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

}  // namespace qip

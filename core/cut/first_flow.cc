#include "core/cut/first_flow.h"

#include <algorithm>
#include <cstdlib>

#include "absl/container/fixed_array.h"

namespace qip {
namespace {

void Send(Network& network, Node& low, Arc& arc, int64_t amount) {
  network.SetFlow(arc, arc.flow + amount);
  low.excess -= amount;
  network.nodes[arc.head].excess += amount;
}

// Sends as much as both ends of one of u's edges still want.
void Saturate(Network& network, int u, Arc& arc) {
  Node& node = network.nodes[u];
  Node& other = network.nodes[arc.head];
  Send(network, node.low ? node : other,
       node.low ? arc : network.arcs[arc.mate],
       std::min(std::abs(node.excess), std::abs(other.excess)));
}

// A node with one edge left has no choice, and settling it may leave others
// with one (Karp and Sipser's rule). Afterwards a node's label counts its edges
// to unsettled nodes, and is 0 if it is settled itself.
void SettleLeaves(Network& network, absl::Span<const int> piece) {
  std::vector<int>& degree = network.label;
  absl::FixedArray<int, 256> leaves(piece.size() + 1);
  int end = 0;
  for (const int u : piece) {
    degree[u] = network.nodes[u].last - network.nodes[u].first;
    leaves[end] = u;
    end += degree[u] == 1 ? 1 : 0;
  }
  const auto settle = [&](int u) {
    degree[u] = 0;
    for (const Arc& arc : network.ArcsOf(u)) {
      if (degree[arc.head] > 0 && --degree[arc.head] == 1) {
        leaves[end++] = arc.head;
      }
    }
  };
  for (int at = 0; at < end; ++at) {
    network.Prefetch(leaves.data(), at, end);
    const int u = leaves[at];
    if (degree[u] != 1) continue;
    const absl::Span<Arc> arcs = network.ArcsOf(u);
    Arc& arc = *std::ranges::find_if(
        arcs, [&](const Arc& a) { return degree[a.head] > 0; });
    Saturate(network, u, arc);
    settle(u);
    if (network.nodes[arc.head].excess == 0) settle(arc.head);
  }
}

}  // namespace

void GuessFlow(Network& network, absl::Span<const int> piece, Rates rates) {
  for (const int u : piece) {
    Node& node = network.nodes[u];
    node.excess = node.weight * (node.low ? rates.supply : -rates.demand);
  }
  SettleLeaves(network, piece);
  const std::vector<int>& degree = network.label;
  for (const int u : piece) {
    if (degree[u] == 0 || !network.nodes[u].twinned) continue;
    Arc& twin = network.ArcsOf(u).front();
    if (degree[twin.head] > 0) Saturate(network, u, twin);
  }
  // Equal shares are nearly right on a nearly regular graph, and leave room on
  // every edge for the flow to be mended either way.
  for (const int u : piece) {
    Node& node = network.nodes[u];
    int left = degree[u];
    if (left == 0 || !node.low || node.excess == 0) continue;
    const int64_t share = node.excess / left;
    for (Arc& arc : network.ArcsOf(u)) {
      if (degree[arc.head] == 0) continue;
      Send(network, node, arc, --left == 0 ? node.excess : share);
    }
  }
}

void RescaleFlow(Network& network, absl::Span<const int> piece, Rates rates,
                 int64_t old_supply) {
  const double scale =
      static_cast<double>(rates.supply) / static_cast<double>(old_supply);
  for (const int u : piece) {
    Node& node = network.nodes[u];
    if (!node.low) node.excess = -node.weight * rates.demand;
  }
  const int size = static_cast<int>(piece.size());
  for (int at = 0; at < size; ++at) {
    network.Prefetch(piece.data(), at, size);
    Node& node = network.nodes[piece[at]];
    if (!node.low) continue;
    const bool was_balanced = node.excess == 0;
    node.excess = node.weight * rates.supply;
    if (node.first == node.last) continue;
    Arc* widest = &network.arcs[node.first];
    for (Arc& arc : network.ArcsOf(piece[at])) {
      if (arc.flow == 0) continue;
      const double scaled = static_cast<double>(arc.flow) * scale;
      arc.flow = 0;
      Send(network, node, arc, static_cast<int64_t>(scaled));
      widest = arc.flow > widest->flow ? &arc : widest;
    }
    // Rounding must not leave a crumb of excess at every node.
    if (was_balanced) {
      Send(network, node, *widest, std::max(node.excess, -widest->flow));
    }
  }
}

}  // namespace qip

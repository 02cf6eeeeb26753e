// A bipartite flow network that is cut into pieces in place.
//
// Every edge joins a *low* node to a *high* node, and carries any amount of
// flow from the low one to the high one. Source and sink are implicit: a node's
// excess is its supply (or minus its demand), plus what flows in, minus what
// flows out. So any flow that is nowhere negative is a valid state to start
// from, and a piece keeps its flow when its supplies change.

#ifndef CORE_CUT_NETWORK_H_
#define CORE_CUT_NETWORK_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"

namespace qip {

struct Node {
  int weight = 0;
  bool low = false;
  // A hint for a low node: its first edge is likely to take all its supply.
  bool twinned = false;
  // Its arcs are [first, last).
  int first = 0;
  int last = 0;
  int64_t excess = 0;
};

struct Edge {
  int low;
  int high;
};

// An edge as seen from one of its ends. Both ends hold the flow, so that a
// search reads nothing but the arcs of the node that it is at.
struct Arc {
  int head;
  int mate;
  int64_t flow;
};

// What one unit of weight supplies at a low node, and demands at a high one.
struct Rates {
  int64_t supply = 0;
  int64_t demand = 0;
};

struct Network {
  // Gives each of `all_nodes` its arcs, in the order of `edges`, with no flow.
  Network(std::vector<Node> all_nodes, absl::Span<const Edge> edges);

  // A copy of one piece of `whole` with its flow, in which piece[i] is node i.
  // Overwrites the piece's labels.
  Network(Network& whole, absl::Span<const int> piece);

  // 0, 1, 2 and so on.
  std::vector<int> AllNodes() const;

  absl::Span<Arc> ArcsOf(int u) {
    return {arcs.data() + nodes[u].first,
            static_cast<size_t>(nodes[u].last - nodes[u].first)};
  }

  // Sets the flow of an edge at both ends, and leaves the excesses alone.
  void SetFlow(Arc& arc, int64_t flow) {
    arcs[arc.mate].flow = arc.flow = flow;
  }

  // For a loop that is at queue[at] and ends before queue[end]: starts to fetch
  // what it will need next. Large networks wait on memory more than anything.
  [[gnu::always_inline]] void Prefetch(const int* queue, int at,
                                       int end) const {
    if (at + 40 < end) __builtin_prefetch(&nodes[queue[at + 40]]);
    if (at + 24 < end) PrefetchArcs(queue[at + 24]);
  }

  [[gnu::always_inline]] void PrefetchArcs(int u) const {
    __builtin_prefetch(arcs.data() + nodes[u].first);
    __builtin_prefetch(arcs.data() + nodes[u].last);
  }

  std::vector<Node> nodes;
  std::vector<Arc> arcs;
  // Scratch for searches. Threads that work on different pieces share it.
  std::vector<int> label;
};

}  // namespace qip

#endif  // CORE_CUT_NETWORK_H_

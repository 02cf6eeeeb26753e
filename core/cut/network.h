// A bipartite flow network.
//
// Every edge joins a *low* node to a *high* node, and carries any amount of
// flow from the low one to the high one. Source and sink are implicit: a node's
// excess is its supply (or minus its demand), plus what flows in, minus what
// flows out. So any flow that is nowhere negative is a valid state to start
// from, and a network keeps its flow when its supplies change.
//
// The low nodes come first, and so do their arcs: edge e is arcs[e] seen from
// its low end. A large network waits on memory more than on anything else, so
// each field has an array of its own. A node takes 24 bytes, and so does an
// edge.

#ifndef CORE_CUT_NETWORK_H_
#define CORE_CUT_NETWORK_H_

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <memory>

#include "absl/types/span.h"
#include "core/cut/trade.h"

namespace qip {

// Unlike a vector it starts unfilled, which spares a pass over its memory.
template <typename T>
using Array = std::unique_ptr<T[]>;

template <typename T>
Array<T> MakeArray(size_t size) {
  return std::make_unique_for_overwrite<T[]>(size);
}

// What a node stands for.
struct Origin {
  int id;  // Its number in the whole conflict graph.
  int weight;
};

// An edge as seen from one of its ends.
struct Arc {
  uint32_t head : 24;
  // The number of bits in the edge's flow, so that searches read no flows.
  uint32_t width : 8;
  int mate;  // The same edge from the other end.
};

inline int Width(int64_t flow) {
  // With one more bit the processor need not test for 0.
  return 63 - std::countl_zero(2 * static_cast<uint64_t>(flow) + 1);
}

// A search copies this many arcs at a time, and so may read past the last.
inline constexpr int kArcsPerCopy = 8;

// A view: its copies share its arrays, and being const does not protect them.
struct Network {
  Network() = default;

  // Has room for that many nodes and edges, and as yet none.
  Network(size_t most_nodes, size_t most_edges);

  bool IsLow(int u) const { return u < lows; }
  int Degree(int u) const { return first[u + 1] - first[u]; }

  absl::Span<Arc> ArcsOf(int u) const {
    return {arcs + first[u], static_cast<size_t>(Degree(u))};
  }

  // The excess of a node through which nothing flows.
  int64_t Supply(int u) const {
    return origins[u].weight * (IsLow(u) ? rates.supply : -rates.demand);
  }

  // Of the edge of arcs[a]. Setting it leaves the excesses alone.
  int64_t& Flow(int a) const { return flows[std::min(a, arcs[a].mate)]; }
  void SetFlow(int a, int64_t flow) const {
    assert(flow >= 0);
    Flow(a) = flow;
    arcs[a].width = arcs[arcs[a].mate].width = Width(flow);
  }

  // For a loop that is at list[at] and ends before list[end]: starts to fetch
  // where the coming nodes' arcs are, and then the arcs. Each stage is far
  // enough ahead to hide a trip to main memory.
  [[gnu::always_inline]] void Prefetch(const int* list, int at, int end) const {
    constexpr int kStage = 16;
    if (at + 2 * kStage < end)
      __builtin_prefetch(first + list[at + 2 * kStage]);
    if (at + kStage >= end) return;
    const int u = list[at + kStage];
    __builtin_prefetch(arcs + first[u]);
    __builtin_prefetch(arcs + first[u + 1]);
  }

  int size = 0;
  int lows = 0;
  int edges = 0;
  Trade weights;  // Of all its low nodes, and of all its high ones.
  Rates rates;    // Zero while there is no flow.

  int64_t* excess = nullptr;
  int64_t* flows = nullptr;  // By edge.
  Arc* arcs = nullptr;
  Origin* origins = nullptr;
  int* first = nullptr;          // Node u has arcs first[u] up to first[u + 1].
  uint32_t* labels = nullptr;    // Scratch for whatever algorithm is running.
  std::shared_ptr<void> memory;  // Behind all of those.
};

}  // namespace qip

#endif  // CORE_CUT_NETWORK_H_

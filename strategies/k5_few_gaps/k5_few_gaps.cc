// Ten gaps touch at most 20 groups, so the conflict graph fits the bits of a
// word, and its trades can be found with no flow. The steepest trade is the set
// of high nodes that gains the most 4s for each 2 that it conflicts with: try
// every set within one connected piece, take the best away, and repeat.

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/cut/bits.h"
#include "core/cut/conflicts.h"
#include "core/cut/hull.h"
#include "core/strategy.h"

namespace qip {
namespace {

class Graph {
 public:
  explicit Graph(const Network& graph)
      : nodes_(graph.origins), highs_(Only(graph.size) - Only(graph.lows)) {
    for (int low = 0; low < graph.lows; ++low) {
      for (const Arc arc : graph.ArcsOf(low)) {
        neighbours_[low] |= Only(arc.head);
        neighbours_[arc.head] |= Only(low);
      }
    }
  }

  // The steepest trade in the piece of `left` that holds its first node.
  Bits NextTrade(Bits left) const {
    Bits piece = left & -left;
    for (Bits fresh = piece; fresh != 0; piece |= fresh) {
      fresh = Neighbours(fresh) & left & ~piece;
    }
    const Bits highs = piece & highs_;
    Bits best = piece;
    for (Bits set = (highs - 1) & highs; set != 0; set = (set - 1) & highs) {
      const Bits trade = set | (Neighbours(set) & piece);
      if (Steeper(Weigh(trade), Weigh(best))) best = trade;
    }
    return best;
  }

  Trade Weigh(Bits set) const {
    Trade trade;
    ForEach(set & ~highs_, [&](int u) { trade.twos += nodes_[u].weight; });
    ForEach(set & highs_, [&](int u) { trade.fours += nodes_[u].weight; });
    return trade;
  }

 private:
  Bits Neighbours(Bits set) const {
    Bits found = 0;
    ForEach(set, [&](int u) { found |= neighbours_[u]; });
    return found;
  }

  const Origin* nodes_;
  Bits highs_;
  // Two nodes for each end of a gap, and four for the pooled groups.
  std::array<Bits, 4 * kFewGaps + 4> neighbours_ = {};
};

Solution Solve(const Instance& instance, const Context& /*context*/) {
  Conflicts conflicts = FindConflicts(instance);
  const int size = conflicts.graph.size;
  const Graph graph(conflicts.graph);
  Trades trades = {.of_node = std::vector<Trade>(size)};
  trades.all.reserve(size);
  for (Bits left = Only(size) - 1; left != 0;) {
    const Bits set = graph.NextTrade(left);
    trades.all.push_back(graph.Weigh(set));
    ForEach(set, [&](int u) { trades.of_node[u] = trades.all.back(); });
    left &= ~set;
  }
  return WalkHull(instance, std::move(conflicts.nodes_of), std::move(trades));
}

// With more binding gaps in one piece, enumeration would be slower than a flow.
constexpr size_t kMostBindingGaps = 4;

QIP_REGISTER_STRATEGY({
    .name = "k5-few-gaps",
    .description = "k = 5 with at most 10 gaps (property B): enumeration",
    .rank = 20,
    .applies =
        [](const Instance& instance) {
          return instance.k == 5 && instance.few_gaps();
        },
    .volunteers =
        [](const Instance& instance) {
          return instance.gaps.size() <= kMostBindingGaps;
        },
    .solve = Solve,
});

}  // namespace
}  // namespace qip

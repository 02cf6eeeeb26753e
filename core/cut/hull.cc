#include "core/cut/hull.h"

#include <algorithm>
#include <utility>

namespace qip {

void MergeSlopes(std::vector<Trade>& trades) {
  std::ranges::sort(trades, [](Trade a, Trade b) { return Steeper(a, b); });
  size_t edges = 0;
  for (const Trade trade : trades) {
    if (edges == 0 || Steeper(trades[edges - 1], trade)) trades[edges++] = {};
    trades[edges - 1].twos += trade.twos;
    trades[edges - 1].fours += trade.fours;
  }
  trades.resize(edges);
}

Solution WalkHull(const Instance& instance, std::vector<NodePair> nodes_of,
                  Trades trades) {
  MergeSlopes(trades.all);
  Counts counts = instance.CornerCounts(2);
  Counts middle = counts;
  std::vector<Counts> candidates;
  candidates.reserve(trades.all.size() + 2);
  candidates.push_back(counts);
  for (const auto [twos, fours] : trades.all) {
    counts[2] -= twos;
    counts[3] += twos - fours;
    counts[4] += fours;
    candidates.push_back(counts);
  }

  middle[3] += middle[2] - counts[2];
  middle[2] = counts[2];
  if (middle != candidates.front() && middle != counts) {
    candidates.push_back(middle);
  }

  auto witness = [&instance, nodes_of = std::move(nodes_of),
                  trades = std::move(trades)](size_t vertex) {
    Sequence sequence = instance.Corner(3);
    if (vertex > trades.all.size()) return sequence;
    const auto made = [&](int node) {
      return vertex > 0 &&
             !Steeper(trades.all[vertex - 1], trades.of_node[node]);
    };
    for (int i = 0; i < instance.n(); ++i) {
      const auto [low, high] = nodes_of[i];
      if (low >= 0 && !made(low)) sequence[i] = 2;
      if (high >= 0 && made(high)) sequence[i] = 4;
    }
    return sequence;
  };
  return {std::move(candidates), std::move(witness)};
}

}  // namespace qip

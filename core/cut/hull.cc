#include "core/cut/hull.h"

#include <algorithm>
#include <utility>

namespace qip {

Solution WalkHull(const Instance& instance, std::vector<NodePair> nodes_of,
                  Trades trades) {
  std::vector<Trade>& all = trades.all;
  std::ranges::sort(all, [](Trade a, Trade b) { return Steeper(a, b); });

  // Trades of one slope make one edge of the hull. `all` keeps one of each.
  Counts counts = instance.CornerCounts(2);
  Counts middle = counts;
  std::vector<Counts> candidates;
  candidates.reserve(std::min<size_t>(all.size() + 2, 16));
  candidates.push_back(counts);
  size_t edges = 0;
  for (size_t i = 0; i < all.size(); ++i) {
    counts[2] -= all[i].twos;
    counts[3] += all[i].twos - all[i].fours;
    counts[4] += all[i].fours;
    if (i + 1 < all.size() && !Steeper(all[i], all[i + 1])) continue;
    candidates.push_back(counts);
    all[edges++] = all[i];
  }
  all.resize(edges);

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

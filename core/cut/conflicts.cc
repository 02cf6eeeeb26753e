#include "core/cut/conflicts.h"

#include <algorithm>
#include <array>
#include <cassert>

#include "core/cut/gap_graph.h"

namespace qip {
namespace {

bool MayBeTwo(Range range) { return range.l == 2 && range.r > 2; }
bool MayBeFour(Range range) { return range.l < 4 && range.r == 4; }

}  // namespace

Conflicts FindConflicts(const Instance& instance) {
  assert(instance.k == 5);
  const std::vector<Range>& ranges = instance.ranges;
  const GapGraph gaps(instance);

  // One variable stands for each group that a gap touches, and for each pool.
  std::vector<int> groups = gaps.LocalOrder();
  std::array<int, 2 * kMaxK> pools;  // By l + r.
  pools.fill(-1);
  const auto group_of = [&](int i) {
    if (!gaps.Neighbours(instance.leader[i]).empty()) return instance.leader[i];
    int& pool = pools[ranges[i].l + ranges[i].r];
    if (pool < 0) groups.push_back(pool = i);
    return pool;
  };
  // Until they are numbered, a group's nodes hold their weights.
  std::vector<NodePair> nodes_of(instance.n(), {0, 0});
  for (int i = 0; i < instance.n(); ++i) {
    if (ranges[i].fixed()) continue;
    NodePair& weights = nodes_of[group_of(i)];
    weights.low += int{MayBeTwo(ranges[i])};
    weights.high += int{MayBeFour(ranges[i])};
  }
  int lows = 0;
  int highs = 0;
  for (const auto [low, high] : nodes_of) {
    lows += int{low > 0};
    highs += int{high > 0};
  }
  int edges = std::min(lows, highs);  // At most.
  for (const auto [p, q, b] : instance.gaps) {
    edges += 1 + int{ranges[p] == ranges[q]};
  }
  Network graph(lows + highs, edges);
  graph.size = lows;
  const int count = static_cast<int>(groups.size());
  for (int at = 0; at < count; ++at) {
    if (at + 16 < count) __builtin_prefetch(&nodes_of[groups[at + 16]]);
    const auto number = [&graph](int weight, int& next) {
      if (weight == 0) return -1;
      graph.origins[next] = {next, weight};
      graph.labels[next] = 0;
      return next++;
    };
    NodePair& pair = nodes_of[groups[at]];
    pair = {number(pair.low, graph.lows), number(pair.high, graph.size)};
  }
  for (int i = 0; i < instance.n(); ++i) {
    nodes_of[i] = ranges[i].fixed() ? NodePair() : nodes_of[group_of(i)];
  }

  for (int at = 0; at < count; ++at) {
    gaps.Prefetch(groups.data(), at, count);
    if (at + 16 < count) __builtin_prefetch(&nodes_of[groups[at + 16]]);
    const int i = groups[at];
    if (nodes_of[i].low < 0) continue;
    int e = graph.first[nodes_of[i].low] = graph.edges;
    const auto conflict_with = [&](int j) {
      graph.arcs[e] = {static_cast<uint32_t>(nodes_of[j].high)};
      e += int{nodes_of[j].high >= 0};
    };
    conflict_with(i);
    for (const int j : gaps.Neighbours(i)) conflict_with(j);
    graph.edges = e;
  }
  graph.first[lows] = graph.edges;
  return {std::move(graph), std::move(nodes_of)};
}

}  // namespace qip

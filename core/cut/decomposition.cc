#include "core/cut/decomposition.h"

#include <algorithm>
#include <utility>

#include "core/cut/hull.h"
#include "core/cut/parametric.h"

namespace qip {
namespace {

// For each variable, where the trades of its nodes stand in `trades.all`.
std::vector<NodePair> NumberTrades(const Trades& trades,
                                   std::vector<NodePair> nodes_of) {
  std::vector<int> numbers;
  numbers.reserve(trades.of_node.size());
  auto found = trades.all.begin();
  for (const Trade trade : trades.of_node) {
    // Most nodes are in the trade of the one before.
    if (Steeper(trade, *found) || Steeper(*found, trade)) {
      found = std::ranges::lower_bound(trades.all, trade, Steeper);
    }
    numbers.push_back(static_cast<int>(found - trades.all.begin()));
  }
  for (auto& [low, high] : nodes_of) {
    low = low < 0 ? low : numbers[low];
    high = high < 0 ? high : numbers[high];
  }
  return nodes_of;
}

// Turns flows between nodes into flows between groups. A pool is no group: each
// of its groups serves itself, at the rates of slope 1.
void NameGroups(const Instance& instance, const std::vector<NodePair>& nodes_of,
                size_t nodes, std::vector<Flow>& flows) {
  std::vector<bool> touched(instance.n());
  for (const Gap& gap : instance.gaps) touched[gap.p] = touched[gap.q] = true;
  std::vector<int> leaders(nodes, -1);
  std::vector<int> pooled(instance.n());
  for (int i = 0; i < instance.n(); ++i) {
    const auto [low, high] = nodes_of[i];
    if (touched[i] && low >= 0) leaders[low] = i;
    if (touched[i] && high >= 0) leaders[high] = i;
    if (!touched[instance.leader[i]] && low >= 0 && high >= 0)
      ++pooled[instance.leader[i]];
  }
  for (Flow& flow : flows)
    flow = {leaders[flow.low], leaders[flow.high], flow.amount};
  std::erase_if(flows, [](const Flow& flow) { return flow.low < 0; });
  for (int i = 0; i < instance.n(); ++i) {
    if (pooled[i] > 0) flows.push_back({i, i, pooled[i]});
  }
}

}  // namespace

Solution SolveByCuts(const Instance& instance, const Context& context) {
  auto [graph, nodes_of] = FindConflicts(instance, context.threads);
  return WalkHull(instance, std::move(nodes_of),
                  FindTrades(std::move(graph), context));
}

Solution SolveAndDecompose(const Strategy& strategy, const Instance& instance,
                           const Context& context,
                           Decomposition& decomposition) {
  auto [graph, nodes_of] = FindConflicts(instance, context.threads);
  decomposition = {};
  Trades trades = FindTrades(std::move(graph), context, &decomposition.flows);
  MergeSlopes(trades.all);
  decomposition.trades = trades.all;
  for (const Trade trade : trades.all)
    decomposition.rates.push_back(Balance(trade));
  decomposition.trade_of = NumberTrades(trades, nodes_of);
  NameGroups(instance, nodes_of, trades.of_node.size(), decomposition.flows);
  if (strategy.solve != SolveByCuts) return strategy.solve(instance, context);
  return WalkHull(instance, std::move(nodes_of), std::move(trades));
}

}  // namespace qip

#include "core/cut/decomposition.h"

#include <algorithm>
#include <utility>

#include "core/cut/first_flow.h"
#include "core/cut/localize.h"
#include "core/cut/min_cut.h"
#include "core/cut/parametric.h"
#include "core/cut/pieces.h"

namespace qip {

Solution SolveByCuts(const Instance& instance, const Context& context) {
  Conflicts conflicts = FindConflicts(instance);
  Localize(conflicts);
  Network network(std::move(conflicts.nodes),
                  std::exchange(conflicts.edges, {}));
  return WalkHull(instance, std::move(conflicts.nodes_of),
                  FindTrades(std::move(network), context));
}

Solution SolveAndDecompose(const Strategy& strategy, const Instance& instance,
                           const Context& context,
                           Decomposition& decomposition) {
  const Conflicts conflicts = FindConflicts(instance);
  Network network(conflicts.nodes, conflicts.edges);
  std::vector<int> order = network.AllNodes();
  std::vector<Piece> pieces;
  std::vector<std::pair<Piece, Rates>> found;
  std::ranges::fill(network.label, kSourceSide);
  Split(network, {.nodes = absl::MakeSpan(order)}, pieces);
  for (MinCut min_cut(network); !pieces.empty();) {
    const Piece piece = pieces.back();
    pieces.pop_back();
    const Rates rates = {piece.high_weight, piece.low_weight};
    for (const int u : piece.nodes) {
      for (Arc& arc : network.ArcsOf(u)) arc.flow = 0;
    }
    GuessFlow(network, piece.nodes, rates);
    min_cut.Run(piece.nodes, rates);
    if (std::ranges::any_of(
            piece.nodes, [&](int u) { return network.nodes[u].excess != 0; })) {
      Split(network, piece, pieces);
    } else {
      found.emplace_back(piece, rates);
    }
  }
  std::ranges::sort(found, Steeper, [](const auto& one) {
    return Trade{one.first.low_weight, one.first.high_weight};
  });
  decomposition = {.trade_of = conflicts.nodes_of};
  auto& [trades, all_rates, trade_of, flows] = decomposition;
  std::vector<int> trade(order.size());
  for (const auto& [piece, rates] : found) {
    for (const int u : piece.nodes) trade[u] = static_cast<int>(trades.size());
    trades.push_back({piece.low_weight, piece.high_weight});
    all_rates.push_back(rates);
  }
  std::vector<int> leader(order.size(), -1);
  std::vector<int> weight(instance.n());
  std::vector<bool> touched(instance.n());
  for (const Gap& gap : instance.gaps) touched[gap.p] = touched[gap.q] = true;
  for (const int first : instance.leader) ++weight[first];
  for (int i = 0; i < instance.n(); ++i) {
    const auto [low, high] = conflicts.nodes_of[i];
    trade_of[i] = {low < 0 ? -1 : trade[low], high < 0 ? -1 : trade[high]};
    if (touched[i]) {
      if (low >= 0) leader[low] = i;
      if (high >= 0) leader[high] = i;
    } else if (weight[i] > 0 && low >= 0 && high >= 0) {
      flows.push_back({i, i, weight[i] * all_rates[trade[low]].supply});
    }
  }
  for (const int u : order) {
    if (!network.nodes[u].low || leader[u] < 0) continue;
    for (const Arc& arc : network.ArcsOf(u)) {
      if (arc.flow > 0)
        flows.push_back({leader[u], leader[arc.head], arc.flow});
    }
  }
  return strategy.solve(instance, context);
}

}  // namespace qip

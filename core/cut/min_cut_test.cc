#include "core/cut/min_cut.h"

#include <algorithm>
#include <random>
#include <vector>

#include "core/cut/first_flow.h"
#include "core/cut/pieces.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

using Neighbours = std::vector<std::vector<uint32_t>>;

// The pieces of a graph in which low node u has edges to `neighbours[u]`.
std::vector<Network> Pieces(const std::vector<int>& weights,
                            const Neighbours& neighbours) {
  size_t edges = 0;
  for (const auto& heads : neighbours) edges += heads.size();
  Network graph(weights.size(), edges);
  for (const int weight : weights) {
    graph.origins[graph.size] = {graph.size, weight};
    graph.labels[graph.size++] = 0;
  }
  graph.first[0] = 0;
  for (const auto& heads : neighbours) {
    for (const uint32_t head : heads) graph.arcs[graph.edges++] = {head};
    graph.first[++graph.lows] = graph.edges;
  }
  std::vector<Trade> of_node(weights.size());
  Ledger stars = {absl::MakeSpan(of_node)};
  std::vector<Network> pieces;
  Split(graph, stars, pieces);
  return pieces;
}

// With a small `reach` the graph is long and thin.
std::vector<Network> RandomPieces(std::mt19937_64& random, int pairs, int edges,
                                  int reach) {
  std::vector<int> weights(2 * pairs);
  for (int& weight : weights) weight = 1 + static_cast<int>(random() % 3);
  Neighbours neighbours(pairs);
  while (edges-- > 0) {
    const size_t low = random() % pairs;
    neighbours[low].push_back(pairs + (low + random() % reach) % pairs);
  }
  return Pieces(weights, neighbours);
}

// A feasible flow as large as a cut proves both optimal.
void Certify(const Network& network) {
  int64_t flow = 0;
  int64_t cut = 0;
  bool sound = true;
  for (int u = 0; u < network.size; ++u) {
    const bool low = network.IsLow(u);
    const bool source_side = network.labels[u] == kSourceSide;
    sound &= source_side || network.labels[u] == kSinkSide;
    int64_t through = 0;
    for (int a = network.first[u]; a < network.first[u + 1]; ++a) {
      through += network.Flow(a);
      sound &= network.Flow(a) >= 0;
      sound &= !(low && source_side &&
                 network.labels[network.arcs[a].head] == kSinkSide);
    }
    const int64_t capacity =
        network.origins[u].weight *
        (low ? network.rates.supply : network.rates.demand);
    // Flow beyond a node's capacity is cancelled, at worst once for each end.
    flow += (low ? through : 0) - std::max<int64_t>(through - capacity, 0);
    cut += low != source_side ? capacity : 0;
  }
  EXPECT_TRUE(sound);
  EXPECT_EQ(flow, cut);
}

void CutTwice(MinCut& min_cut, Network& network, Rates first, Rates later) {
  GuessFlow(network, first);
  min_cut.Run(network);
  Certify(network);
  RescaleFlow(network, later, 2);
  min_cut.Run(network);
  Certify(network);
}

TEST(MinCut, FlowEqualsCutFromAnyStartAndInTheProvedPhases) {
  std::mt19937_64 random;
  for (const int free_phases : {100, 1, 0}) {
    MinCut min_cut([] { return 1; }, free_phases);
    for (int round = 0; round < 1000; ++round) {
      const int pairs =
          1 + static_cast<int>(random() % (round % 50 == 0 ? 2000 : 30));
      const int degree = round % 7 == 0 ? 20 : 1 + round % 5;
      for (Network& piece : RandomPieces(random, pairs, pairs * degree,
                                         round % 2 == 0 ? pairs : 3)) {
        const Rates rates = {1000, 500 + static_cast<int64_t>(random() % 1000)};
        CutTwice(min_cut, piece, rates, {7, 5 + round % 5});
      }
      ASSERT_FALSE(HasFailure()) << "round " << round;
    }
  }
}

TEST(MinCut, FlowEqualsCutWithSeveralThreadsInOnePiece) {
  std::mt19937_64 random;
  for (const int threads : {2, 5}) {
    Network piece = RandomPieces(random, 25'000, 125'000, 100).back();
    ASSERT_GT(piece.size, 45'000);
    MinCut min_cut([threads] { return threads; });
    CutTwice(min_cut, piece, {1, 1}, {1001, 1000});
  }
}

TEST(MinCut, FindsBothExtremeCuts) {
  // A chain of three pairs: one with too little, one balanced, one with too
  // much.
  Network network = Pieces({1, 1, 2, 2, 1, 1}, {{3, 4}, {4, 5}, {5}}).back();
  GuessFlow(network, {1, 1});
  MinCut min_cut([] { return 1; });
  EXPECT_TRUE(min_cut.Run(network));
  min_cut.FindExtremeCuts(network);
  EXPECT_EQ(std::vector(network.labels, network.labels + 6),
            (std::vector{kSinkSide, kEitherSide, kSourceSide, kSinkSide,
                         kEitherSide, kSourceSide}));
}

}  // namespace
}  // namespace qip

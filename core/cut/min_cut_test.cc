#include "core/cut/min_cut.h"

#include <random>
#include <vector>

#include "core/cut/first_flow.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

// Even nodes are low. With a small `reach` the graph is long and thin.
Network RandomNetwork(std::mt19937_64& random, int pairs, int edges,
                      int reach) {
  std::vector<Node> nodes(2 * pairs);
  for (int u = 0; u < 2 * pairs; ++u) {
    nodes[u] = {.weight = 1 + static_cast<int>(random() % 3),
                .low = u % 2 == 0};
  }
  std::vector<Edge> list(edges);
  for (Edge& edge : list) {
    const int low = static_cast<int>(random() % pairs);
    edge = {2 * low,
            2 * ((low + static_cast<int>(random() % reach)) % pairs) + 1};
  }
  return {nodes, list};
}

// A feasible flow as large as a cut proves both optimal.
void Certify(Network& network, Rates rates) {
  int64_t flow = 0;
  int64_t cut = 0;
  bool sound = true;
  for (const int u : network.AllNodes()) {
    const Node& node = network.nodes[u];
    const bool source_side = network.label[u] == kSourceSide;
    sound &= source_side || network.label[u] == kSinkSide;
    int64_t through = 0;
    for (const Arc& arc : network.ArcsOf(u)) {
      through += arc.flow;
      sound &= arc.flow >= 0 && network.arcs[arc.mate].flow == arc.flow;
      sound &=
          !(node.low && source_side && network.label[arc.head] == kSinkSide);
    }
    const int64_t capacity =
        node.weight * (node.low ? rates.supply : rates.demand);
    // Flow beyond a node's capacity is cancelled, at worst once for each end.
    flow += (node.low ? through : 0) - std::max<int64_t>(through - capacity, 0);
    cut += node.low != source_side ? capacity : 0;
  }
  EXPECT_TRUE(sound);
  EXPECT_EQ(flow, cut);
}

TEST(MinCut, FlowEqualsCutFromAnyStart) {
  std::mt19937_64 random;
  for (int round = 0; round < 2000; ++round) {
    const int pairs =
        1 + static_cast<int>(random() % (round % 50 == 0 ? 2000 : 30));
    Network network = RandomNetwork(random, pairs, pairs * (1 + round % 5),
                                    round % 2 == 0 ? pairs : 3);
    const std::vector<int> nodes = network.AllNodes();
    const Rates rates = {1000, 500 + static_cast<int64_t>(random() % 1000)};
    MinCut min_cut(network);
    GuessFlow(network, nodes, rates);
    min_cut.Run(nodes, rates);
    Certify(network, rates);
    const Rates later = {7, 5 + round % 5};
    RescaleFlow(network, nodes, later, rates.supply);
    min_cut.Run(nodes, later);
    Certify(network, later);
    ASSERT_FALSE(HasFailure()) << "round " << round;
  }
}

TEST(MinCut, FlowEqualsCutInAPieceTooLargeForTheCache) {
  std::mt19937_64 random;
  Network network = RandomNetwork(random, 110'000, 500'000, 110'000);
  const std::vector<int> nodes = network.AllNodes();
  GuessFlow(network, nodes, {1000, 1000});
  MinCut(network).Run(nodes, {1000, 1000});
  Certify(network, {1000, 1000});
}

TEST(MinCut, FindsBothExtremeCuts) {
  // A low node with too much, a balanced pair, and a high node with too little.
  Network network({{2, true}, {1, true}, {1, false}, {2, false}}, {Edge{1, 2}});
  const std::vector<int> nodes = network.AllNodes();
  GuessFlow(network, nodes, {1, 1});
  MinCut min_cut(network);
  min_cut.Run(nodes, {1, 1}, MinCut::Choice::kSmallestSourceSide);
  EXPECT_EQ(network.label,
            (std::vector{kSourceSide, kSinkSide, kSinkSide, kSinkSide}));
  min_cut.Run(nodes, {1, 1}, MinCut::Choice::kLargestSourceSide);
  EXPECT_EQ(network.label,
            (std::vector{kSourceSide, kSourceSide, kSourceSide, kSinkSide}));
}

}  // namespace
}  // namespace qip

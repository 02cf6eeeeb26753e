// Most cases of a contest file have under twenty variables, and building a
// network for one takes longer than cutting it. Here are the nested cuts of
// core/cut/parametric.h with no network: a set of variables is one word, and
// flow is found one path at a time.
//
// Each variable is a low node and a high node of its own, of weight 1. The
// members of a group have the same conflicts, and so end in the same trades.

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/cut/bits.h"
#include "core/cut/hull.h"
#include "core/strategy.h"

namespace qip {
namespace {

constexpr int kMostVariables = 64;

template <typename T>
using ByVariable = std::array<T, kMostVariables>;

struct Nodes {
  Bits lows = 0;
  Bits highs = 0;

  Nodes Without(Nodes other) const {
    return {lows & ~other.lows, highs & ~other.highs};
  }
};

// A maximum flow in one connected piece.
class SmallFlow {
 public:
  SmallFlow(const ByVariable<Bits>& conflicts, Nodes piece)
      : conflicts_(conflicts), hungry_(piece.highs) {}

  // The nodes that supply can reach and not leave: none if it all fits.
  Nodes FindSourceSide(Nodes piece, Trade weights) {
    ForEach(piece.highs, [&](int high) {
      demand_[high] = weights.twos;
      givers_[high] = 0;
    });
    Nodes open = piece;
    ForEach(piece.lows, [&](int low) {
      for (int supply = weights.fours; supply > 0;) {
        unseen_ = open;
        const int sent = Augment(low, supply);
        // No later path can lead through what a failed search has seen.
        if (sent == 0) open = unseen_;
        supply = sent == 0 ? 0 : supply - sent;
      }
    });
    return piece.Without(open);
  }

 private:
  // Sends up to `most` from `low` along one path, and returns how much.
  int Augment(int low, int most) {
    unseen_.lows &= ~Only(low);
    if (const Bits hungry = conflicts_[low] & hungry_; hungry != 0) {
      const int high = First(hungry);
      const int sent = std::min(most, demand_[high]);
      demand_[high] -= sent;
      hungry_ ^= Bits{demand_[high] == 0} << high;
      return Add(low, high, sent);
    }
    const Bits highs = conflicts_[low] & unseen_.highs;
    unseen_.highs ^= highs;
    for (Bits left = highs; left != 0; left &= left - 1) {
      const int high = First(left);
      while (const Bits givers = givers_[high] & unseen_.lows) {
        const int giver = First(givers);
        uint8_t& flow = flows_[giver][high];
        const int sent = Augment(giver, std::min<int>(most, flow));
        if (sent == 0) continue;
        flow -= sent;
        givers_[high] ^= Bits{flow == 0} << giver;
        return Add(low, high, sent);
      }
    }
    return 0;
  }

  int Add(int low, int high, int amount) {
    uint8_t& flow = flows_[low][high];
    flow = amount + ((givers_[high] & Only(low)) != 0 ? flow : 0);
    givers_[high] |= Only(low);
    return amount;
  }

  const ByVariable<Bits>& conflicts_;
  Bits hungry_;  // The high nodes with some demand left.
  Nodes unseen_;
  ByVariable<int> demand_;
  ByVariable<Bits> givers_;  // The low nodes that send to a high one.
  ByVariable<ByVariable<uint8_t>> flows_;  // Set only for givers.
};

class Graph {
 public:
  // Low node i has the id i, and high node i the id n + i.
  Graph(const Instance& instance, Trades& trades)
      : n_(instance.n()), trades_(trades) {
    ByVariable<Bits> members;
    for (int i = 0; i < n_; ++i) {
      members[i] = 0;
      members[instance.leader[i]] |= Only(i);
    }
    std::copy_n(members.begin(), n_, conflicts_.begin());
    for (const auto [p, q, b] : instance.gaps) {
      conflicts_[p] |= members[q];
      conflicts_[q] |= members[p];
    }
    for (int i = 0; i < n_; ++i) conflicts_[i] = conflicts_[instance.leader[i]];
  }

  void FindTrades(Nodes nodes) {
    while (nodes.lows != 0) {
      const Nodes piece = PieceOf(First(nodes.lows), nodes);
      nodes = nodes.Without(piece);
      const Trade weights = {std::popcount(piece.lows),
                             std::popcount(piece.highs)};
      Nodes flatter;
      if (std::min(weights.twos, weights.fours) > 1) {
        flatter = SmallFlow(conflicts_, piece).FindSourceSide(piece, weights);
      }
      if (flatter.lows == 0) {
        Record(piece, weights);
      } else {
        FindTrades(flatter);
        FindTrades(piece.Without(flatter));
      }
    }
    if (nodes.highs != 0) Record(nodes, {0, std::popcount(nodes.highs)});
  }

 private:
  Bits Neighbours(Bits set) const {
    Bits found = 0;
    ForEach(set, [&](int i) { found |= conflicts_[i]; });
    return found;
  }

  Nodes PieceOf(int low, Nodes within) const {
    Nodes piece;
    for (Bits lows = Only(low); lows != 0;) {
      const Bits highs = Neighbours(lows) & within.highs & ~piece.highs;
      piece = {piece.lows | lows, piece.highs | highs};
      lows = Neighbours(highs) & within.lows & ~piece.lows;
    }
    return piece;
  }

  void Record(Nodes nodes, Trade trade) {
    trades_.all.push_back(trade);
    ForEach(nodes.lows, [&](int i) { trades_.of_node[i] = trade; });
    ForEach(nodes.highs, [&](int i) { trades_.of_node[n_ + i] = trade; });
  }

  int n_;
  Trades& trades_;
  ByVariable<Bits> conflicts_;  // The same for a low node as for a high one.
};

Solution Solve(const Instance& instance, const Context& /*context*/) {
  const int n = instance.n();
  Nodes nodes;
  std::vector<NodePair> nodes_of(n);
  for (int i = 0; i < n; ++i) {
    const auto [l, r] = instance.ranges[i];
    const int low = int{l == 2} & int{r > 2};
    const int high = int{r == 4} & int{l < 4};
    nodes.lows |= static_cast<Bits>(low) << i;
    nodes.highs |= static_cast<Bits>(high) << i;
    nodes_of[i] = {i | (low - 1), (n + i) | (high - 1)};
  }
  Trades trades = {.of_node = std::vector<Trade>(2 * n)};
  trades.all.reserve(n);
  Graph(instance, trades).FindTrades(nodes);
  return WalkHull(instance, std::move(nodes_of), std::move(trades));
}

QIP_REGISTER_STRATEGY({
    .name = "k5-bitset",
    .description =
        "k = 5 with at most 64 variables: cuts on the bits of a word",
    // Its name puts it before k5-general, and whatever outranks that one still
    // gets these cases too.
    .rank = 10,
    .applies =
        [](const Instance& instance) {
          return instance.k == 5 && instance.n() <= kMostVariables;
        },
    .solve = Solve,
});

}  // namespace
}  // namespace qip

#include "core/cut/first_flow.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "absl/container/fixed_array.h"
#include "core/cut/parts.h"

namespace qip {
namespace {

// Serves the nodes with the fewest choices first. A node with one edge left has
// none, and settling it may leave others with one (Karp and Sipser's rule).
class Guess {
 public:
  explicit Guess(Network& network)
      : network_(network),
        excess_(network.excess),
        left_(network.labels),
        ones_(network.size + 1),
        twos_(network.size + 1) {}

  void Run() {
    for (int u = 0; u < network_.size; ++u) {
      excess_[u] = network_.Supply(u);
      left_[u] = network_.Degree(u);
      Note(u);
    }
    for (int one = 0, next = 0; next < network_.lows;) {
      network_.Prefetch(ones_.data(), one, one_count_);
      const int u = one < one_count_ ? ones_[one++]
                    : two_count_ > 0 ? twos_[--two_count_]
                                     : next++;
      if (left_[u] > 0) Serve(u);
    }
  }

 private:
  void Note(int u) {
    ones_[one_count_] = twos_[two_count_] = u;
    one_count_ += int{left_[u] == 1};
    two_count_ += int{left_[u] == 2};
  }

  void Serve(int u) {
    for (int a = network_.first[u];
         a < network_.first[u + 1] && excess_[u] != 0; ++a) {
      const int v = network_.arcs[a].head;
      if (left_[v] == 0) continue;
      const int64_t amount =
          std::min(std::abs(excess_[u]), std::abs(excess_[v]));
      network_.SetFlow(a, amount);
      excess_[std::min(u, v)] -= amount;
      excess_[std::max(u, v)] += amount;
      if (excess_[v] == 0) Settle(v);
    }
    Settle(u);
  }

  void Settle(int u) {
    left_[u] = 0;
    for (const Arc& arc : network_.ArcsOf(u)) {
      left_[arc.head] -= uint32_t{left_[arc.head] > 0};
      Note(arc.head);
    }
  }

  Network& network_;
  int64_t* excess_;
  // A node's edges to unsettled nodes, or 0 once it is settled itself.
  uint32_t* left_;
  // The nodes that have had one edge left, and two.
  absl::FixedArray<int, 64> ones_;
  absl::FixedArray<int, 64> twos_;
  int one_count_ = 0;
  int two_count_ = 0;
};

}  // namespace

void GuessFlow(Network& network, Rates rates) {
  if (network.rates != Rates{}) {
    for (int e = 0; e < network.edges; ++e) network.SetFlow(e, 0);
  }
  network.rates = rates;
  Guess(network).Run();
}

void RescaleFlow(Network& network, Rates rates, int threads) {
  const int64_t old_supply = std::exchange(network.rates, rates).supply;
  ForEachStretch(network.lows, threads, [&](int begin, int end) {
    for (int u = begin; u < end; ++u) {
      // Rounding the running sum leaves a balanced node balanced.
      int64_t before = 0;
      int64_t after = 0;
      for (int e = network.first[u]; e < network.first[u + 1]; ++e) {
        before += network.flows[e];
        const int64_t sum =
            (before * rates.supply + old_supply / 2) / old_supply;
        network.flows[e] = sum - std::exchange(after, sum);
        network.arcs[e].width = Width(network.flows[e]);
      }
      network.excess[u] = network.Supply(u) - after;
      network.labels[u] = 0;
    }
  });
  ForEachStretch(network.size - network.lows, threads, [&](int begin, int end) {
    for (int v = network.lows + begin; v < network.lows + end; ++v) {
      int64_t excess = network.Supply(v);
      for (Arc& arc : network.ArcsOf(v)) {
        excess += network.flows[arc.mate];
        arc.width = Width(network.flows[arc.mate]);
      }
      network.excess[v] = excess;
      network.labels[v] = 0;
    }
  });
}

}  // namespace qip

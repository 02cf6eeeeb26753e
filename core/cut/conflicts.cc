#include "core/cut/conflicts.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <optional>
#include <utility>

#include "core/cut/gap_graph.h"
#include "core/cut/parts.h"

namespace qip {
namespace {

// With fewer gaps a second thread would not earn its start.
constexpr size_t kManyGaps = 16'384;

// For a variable that is not fixed.
int MayBeTwo(Range range) { return int{range.l == 2}; }
int MayBeFour(Range range) { return int{range.r == 4}; }

// One variable stands for each group that a gap touches, and for each pool.
class Builder {
 public:
  explicit Builder(const Instance& instance)
      : instance_(instance),
        ranges_(instance.ranges.data()),
        touched_(instance.n()),
        nodes_of_(instance.n(), {0, 0}) {}

  // Finds the sizes of the nodes and of the graph, and makes room for it.
  void Measure() {
    for (const auto [p, q, b] : instance_.gaps) {
      Touch(p, q);
      Touch(q, p);
    }
    int nodes = 0;
    for (int i = 0; i < instance_.n(); ++i) {
      if (ranges_[i].fixed()) continue;
      if (Weight(Representative(i))++ > 0) continue;
      const int low = MayBeTwo(ranges_[i]);
      const int high = MayBeFour(ranges_[i]);
      nodes += low + high;
      lows_ += low;
      edges_ += Degree(i) = low * (Degree(i) + high);
    }
    graph_ = Network(nodes, edges_);
    graph_.size = lows_;
  }

  // Takes the page faults of the graph's largest arrays, which cost as much as
  // filling them.
  void FaultIn() {
    constexpr int kEdgesPerPage = 512;
    for (int e = 0; e < edges_; e += kEdgesPerPage) {
      graph_.arcs[e] = graph_.arcs[edges_ + e] = {};
      graph_.flows[e] = 0;
    }
  }

  // Numbers the nodes in the order of `order`, and adds the pools to it.
  void Number(std::vector<int>& order) {
    for (const int pool : pools_) {
      if (pool >= 0) order.push_back(pool);
    }
    constexpr size_t kAhead = 16;
    for (size_t at = 0; at < order.size(); ++at) {
      const int soon = order[std::min(at + kAhead, order.size() - 1)];
      __builtin_prefetch(&nodes_of_[soon]);
      const int i = order[at];
      const int weight = Weight(i);
      const int degree = Degree(i);
      nodes_of_[i] = {};
      const auto add = [&](int& next) {
        graph_.origins[next] = {next, weight};
        return next++;
      };
      if (MayBeFour(ranges_[i]) != 0) nodes_of_[i].high = add(graph_.size);
      if (MayBeTwo(ranges_[i]) == 0) continue;
      graph_.first[graph_.lows] = graph_.edges;
      graph_.edges += degree;
      nodes_of_[i].low = add(graph_.lows);
    }
    graph_.first[lows_] = graph_.edges;
    std::fill_n(graph_.labels, graph_.size, 0);
    for (int i = 0; i < instance_.n(); ++i) {
      nodes_of_[i] =
          ranges_[i].fixed() ? NodePair() : nodes_of_[Representative(i)];
    }
  }

  // Gives the low nodes of `order` their arcs.
  void Connect(const GapGraph& gaps, absl::Span<const int> order) {
    const int size = static_cast<int>(order.size());
    for (int at = 0; at < size; ++at) {
      gaps.Prefetch(order.data(), at, size);
      const auto [low, high] = nodes_of_[order[at]];
      if (low < 0) continue;
      const absl::Span<Arc> arcs = graph_.ArcsOf(low);
      Arc* arc = arcs.begin();
      if (high >= 0) *arc++ = {static_cast<uint32_t>(high)};
      for (const int* j = gaps.Neighbours(order[at]).data(); arc != arcs.end();
           ++j) {
        *arc = {static_cast<uint32_t>(nodes_of_[*j].high)};
        arc += int{nodes_of_[*j].high >= 0};
      }
    }
  }

  Conflicts Finish() && { return {std::move(graph_), std::move(nodes_of_)}; }

 private:
  // Until it is numbered, a group keeps its weight and the degree of its low
  // node in the place of its nodes.
  int& Weight(int i) { return nodes_of_[i].low; }
  int& Degree(int i) { return nodes_of_[i].high; }

  void Touch(int i, int neighbour) {
    touched_[i] = true;
    Degree(i) += MayBeFour(ranges_[neighbour]);
  }

  int Representative(int i) {
    if (touched_[instance_.leader[i]]) return instance_.leader[i];
    int& pool = pools_[ranges_[i].l + ranges_[i].r - 5];
    return pool < 0 ? pool = i : pool;
  }

  const Instance& instance_;
  const Range* ranges_;
  std::vector<bool> touched_;
  std::vector<NodePair> nodes_of_;
  std::array<int, 3> pools_ = {-1, -1, -1};  // Of [2, 3], [2, 4] and [3, 4].
  int lows_ = 0;
  int edges_ = 0;
  Network graph_;
};

}  // namespace

Conflicts FindConflicts(const Instance& instance, int threads) {
  assert(instance.k == 5);
  if (instance.gaps.size() < kManyGaps) threads = 1;
  Builder builder(instance);
  std::optional<GapGraph> gaps;
  std::vector<int> order;
  ForEachPart(2, threads, [&](int part) {
    if (part == 0) {
      order = gaps.emplace(instance).LocalOrder();
    } else {
      builder.Measure();
      if (threads > 1) builder.FaultIn();
    }
  });
  builder.Number(order);
  ForEachStretch(
      static_cast<int>(order.size()), threads, [&](int begin, int end) {
        builder.Connect(
            *gaps, {order.data() + begin, static_cast<size_t>(end - begin)});
      });
  return std::move(builder).Finish();
}

}  // namespace qip

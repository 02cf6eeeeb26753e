#include "core/cut/gap_graph.h"

#include <cstdint>
#include <numeric>

namespace qip {
namespace {

// A smaller graph fits the processor's cache in any order.
constexpr int kSmallGraph = 4096;

}  // namespace

GapGraph::GapGraph(const Instance& instance)
    : n_(instance.n()),
      first_(n_ + 1),
      heads_(MakeArray<int>(2 * instance.gaps.size())) {
  for (const Gap& gap : instance.gaps) {
    ++first_[gap.p];
    ++first_[gap.q];
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (const Gap& gap : instance.gaps) {
    heads_[--first_[gap.p]] = gap.q;
    heads_[--first_[gap.q]] = gap.p;
  }
}

// Breadth-first order within regions. One search along a thin graph would wait
// for memory at each step, so whenever the queue runs short another region
// starts to grow.
std::vector<int> GapGraph::LocalOrder() const {
  std::vector<int> order;
  order.reserve(n_);
  for (int i = 0; i < n_; ++i) {
    if (!Neighbours(i).empty()) order.push_back(i);
  }
  const int size = static_cast<int>(order.size());
  if (size <= kSmallGraph) return order;

  std::vector<uint64_t> seen(n_ / 64 + 1);
  const auto see = [&seen](unsigned i) {
    const uint64_t before = seen[i / 64];
    seen[i / 64] = before | uint64_t{1} << i % 64;
    return static_cast<int>(~before >> i % 64 & 1);
  };
  const Array<int> queue = MakeArray<int>(size + 1);
  const Array<int> region = MakeArray<int>(size + 1);  // By place in the queue.
  std::vector<int> region_start = {0};
  for (int at = 0, end = 0, root = 0; at < size; ++at) {
    for (; end < at + kAhead && root < size; ++root) {
      if (see(order[root]) == 0) continue;
      region[end] = static_cast<int>(region_start.size()) - 1;
      region_start.push_back(0);
      queue[end++] = order[root];
    }
    Prefetch(queue.get(), at, end);
    const int here = region[at];
    ++region_start[here + 1];
    for (const int other : Neighbours(queue[at])) {
      queue[end] = other;
      region[end] = here;
      end += see(other);
    }
  }
  std::partial_sum(region_start.begin(), region_start.end(),
                   region_start.begin());
  for (int at = 0; at < size; ++at)
    order[region_start[region[at]]++] = queue[at];
  return order;
}

}  // namespace qip

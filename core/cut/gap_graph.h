// The gaps of an instance as a graph on its variables.

#ifndef CORE_CUT_GAP_GRAPH_H_
#define CORE_CUT_GAP_GRAPH_H_

#include <vector>

#include "absl/types/span.h"
#include "core/cut/network.h"
#include "core/instance.h"

namespace qip {

class GapGraph {
 public:
  explicit GapGraph(const Instance& instance);

  absl::Span<const int> Neighbours(int i) const {
    return {heads_.get() + first_[i],
            static_cast<size_t>(first_[i + 1] - first_[i])};
  }

  // The variables that have a neighbour. In a large graph neighbours come near
  // each other, whatever order the file gave them in.
  std::vector<int> LocalOrder() const;

  // For a loop that is at list[at] and ends before list[end]: starts to fetch
  // the neighbours that it will soon need.
  [[gnu::always_inline]] void Prefetch(const int* list, int at, int end) const {
    if (at + kAhead > end) return;
    __builtin_prefetch(&first_[list[at + kAhead - 1]]);
    __builtin_prefetch(heads_.get() + first_[list[at + kAhead / 2]]);
  }

 private:
  static constexpr int kAhead = 32;

  int n_;
  std::vector<int> first_;
  Array<int> heads_;
};

}  // namespace qip

#endif  // CORE_CUT_GAP_GRAPH_H_

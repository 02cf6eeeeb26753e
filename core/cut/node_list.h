// A list of nodes that can be added to without a branch.

#ifndef CORE_CUT_NODE_LIST_H_
#define CORE_CUT_NODE_LIST_H_

#include <algorithm>
#include <cassert>
#include <utility>

#include "core/cut/network.h"

namespace qip {

class NodeList {
 public:
  int size() const { return static_cast<int>(size_); }
  bool empty() const { return size_ == 0; }
  const int* data() const { return nodes_.get(); }
  int operator[](int at) const { return nodes_[at]; }

  // Makes room for that many more.
  void Expect(size_t more) {
    if (size_ + more < capacity_) [[likely]]
      return;
    capacity_ = std::max(size_ + more + 32, 2 * capacity_);
    const Array<int> old = std::exchange(nodes_, MakeArray<int>(capacity_));
    std::copy_n(old.get(), size_, nodes_.get());
  }

  // Writes first, and then decides whether to keep.
  void AddIf(bool keep, int u) {
    assert(size_ < capacity_);
    nodes_[size_] = u;
    size_ += size_t{keep};
  }

  void Clear() { size_ = 0; }

 private:
  Array<int> nodes_;
  size_t size_ = 0;
  size_t capacity_ = 0;
};

}  // namespace qip

#endif  // CORE_CUT_NODE_LIST_H_

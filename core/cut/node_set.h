// A set of nodes as one bit each. It stays in the cache where an array of
// labels would not, and gives its nodes back in the order of memory.

#ifndef CORE_CUT_NODE_SET_H_
#define CORE_CUT_NODE_SET_H_

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace qip {

class NodeSet {
 public:
  // Makes room for nodes below `size`.
  void Reserve(size_t size) { words_.resize(size / 64 + 1); }

  void Add(unsigned node, bool really = true) {
    words_[node / 64] |= uint64_t{really} << node % 64;
  }

  // Visits the nodes in rising order, and empties the set.
  template <typename Visit>
  void Drain(Visit visit) {
    for (size_t word = 0; word < words_.size(); ++word) {
      for (uint64_t& bits = words_[word]; bits != 0; bits &= bits - 1) {
        visit(static_cast<int>(64 * word) + std::countr_zero(bits));
      }
    }
  }

 private:
  std::vector<uint64_t> words_;
};

}  // namespace qip

#endif  // CORE_CUT_NODE_SET_H_

// A set of up to 64 nodes or variables, in one word.

#ifndef CORE_CUT_BITS_H_
#define CORE_CUT_BITS_H_

#include <bit>
#include <cstdint>

namespace qip {

using Bits = uint64_t;

inline Bits Only(int member) { return Bits{1} << member; }

// `set` must not be empty.
inline int First(Bits set) { return std::countr_zero(set); }

template <typename Visit>
void ForEach(Bits set, Visit visit) {
  for (; set != 0; set &= set - 1) visit(First(set));
}

}  // namespace qip

#endif  // CORE_CUT_BITS_H_

// From trades to the candidates of a k = 5 case.
//
// Start with every free variable as low as it may be. A *trade* gives up some
// 2s so that some variables can become 4s. Made in order of falling slope, the
// trades walk the upper-right hull of the feasible (c_2, c_4).

#ifndef CORE_CUT_HULL_H_
#define CORE_CUT_HULL_H_

#include <cstdint>
#include <vector>

#include "core/cut/conflicts.h"
#include "core/instance.h"
#include "core/strategy.h"

namespace qip {

struct Trade {
  int twos = 0;
  int fours = 0;
};

// Whether `a` gains more 4s for each 2 than `b` does.
inline bool Steeper(Trade a, Trade b) {
  return int64_t{a.fours} * b.twos > int64_t{b.fours} * a.twos;
}

// A partition of the conflict graph's nodes into trades.
struct Trades {
  std::vector<Trade> all;
  std::vector<Trade> of_node;
};

// The hull's vertices from the all-2 corner to the all-4 corner, and then the
// all-3 corner unless it is one of those.
Solution WalkHull(const Instance& instance, std::vector<NodePair> nodes_of,
                  Trades trades);

}  // namespace qip

#endif  // CORE_CUT_HULL_H_

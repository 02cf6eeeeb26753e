// From trades to the candidates of a k = 5 case.
//
// Made in order of falling slope, the trades walk the upper-right hull of the
// feasible (c_2, c_4).

#ifndef CORE_CUT_HULL_H_
#define CORE_CUT_HULL_H_

#include <vector>

#include "core/cut/conflicts.h"
#include "core/cut/trade.h"
#include "core/instance.h"
#include "core/strategy.h"

namespace qip {

// A partition of the conflict graph's nodes into trades.
struct Trades {
  std::vector<Trade> all;
  std::vector<Trade> of_node;
};

// Makes one trade of all that have one slope, and sorts them by falling slope.
// They are then the edges of the hull.
void MergeSlopes(std::vector<Trade>& trades);

// The hull's vertices from the all-2 corner to the all-4 corner, and then the
// all-3 corner unless it is one of those.
Solution WalkHull(const Instance& instance, std::vector<NodePair> nodes_of,
                  Trades trades);

}  // namespace qip

#endif  // CORE_CUT_HULL_H_

// Finds the trades of a conflict graph by nested minimum cuts.
//
// A connected piece is given supplies and demands, in proportion to weight,
// whose totals are equal. If all the supply fits, the piece is one trade. If
// not, the minimum cut parts the trades that are steeper than the piece as a
// whole from those that are flatter, and each part goes on by itself from the
// flow that it has. The depth is O(log n); docs/method.md has the proofs.

#ifndef CORE_CUT_PARAMETRIC_H_
#define CORE_CUT_PARAMETRIC_H_

#include "core/cut/hull.h"
#include "core/cut/network.h"
#include "core/strategy.h"

namespace qip {

Trades FindTrades(Network network, const Context& context);

}  // namespace qip

#endif  // CORE_CUT_PARAMETRIC_H_

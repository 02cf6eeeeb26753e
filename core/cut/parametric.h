// Finds the trades of a conflict graph by nested minimum cuts.
//
// A connected piece is given supplies and demands, in proportion to weight,
// whose totals are equal. If all the supply fits, the piece is one trade. If
// not, the minimum cut parts the trades that are steeper than the piece as a
// whole from those that are flatter, and each part goes on by itself from the
// flow that it has. The depth is O(log n); docs/method.md has the proofs.
//
// How the nodes of one slope fall into trades may depend on the threads. The
// slope of each node does not.

#ifndef CORE_CUT_PARAMETRIC_H_
#define CORE_CUT_PARAMETRIC_H_

#include <vector>

#include "core/cut/hull.h"
#include "core/cut/ledger.h"
#include "core/cut/network.h"
#include "core/strategy.h"

namespace qip {

// `graph` is as FindConflicts() gives it. Unless `flows` is null, it gets the
// flow that balances each trade.
Trades FindTrades(Network graph, const Context& context,
                  std::vector<Flow>* flows = nullptr);

}  // namespace qip

#endif  // CORE_CUT_PARAMETRIC_H_

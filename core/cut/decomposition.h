// A k = 5 instance as trades, together with the flows that prove them.
// docs/method.md has the notation.

#ifndef CORE_CUT_DECOMPOSITION_H_
#define CORE_CUT_DECOMPOSITION_H_

#include <vector>

#include "core/cut/conflicts.h"
#include "core/cut/ledger.h"
#include "core/cut/trade.h"
#include "core/instance.h"
#include "core/strategy.h"

namespace qip {

struct Decomposition {
  // Their slopes fall. A trade need not be connected, and with no 2s or
  // no 4s it has no flow.
  std::vector<Trade> trades;

  // In trades[t] each low node sends its weight times rates[t].supply, and each
  // high node gets its weight times rates[t].demand.
  std::vector<Rates> rates;

  // For each variable, the trades of its group's two nodes, or -1.
  std::vector<NodePair> trade_of;

  // Between groups, each named by its leader. They are positive, along
  // conflicts, within trades, and in no order. A pair may come more than once.
  // Which flow it is may vary with the threads.
  std::vector<Flow> flows;
};

// A Strategy::solve for any instance with k = 5.
Solution SolveByCuts(const Instance& instance, const Context& context);

// What strategy.solve() gives for a k = 5 instance, and the instance's
// decomposition. If that function is SolveByCuts, the cuts are made only once.
Solution SolveAndDecompose(const Strategy& strategy, const Instance& instance,
                           const Context& context,
                           Decomposition& decomposition);

}  // namespace qip

#endif  // CORE_CUT_DECOMPOSITION_H_

// The flow that the search for a minimum cut starts from. Any flow gives the
// right cut; a good one gives it sooner. Both functions give the network the
// new rates, set its excesses to match, and leave every node undecided.

#ifndef CORE_CUT_FIRST_FLOW_H_
#define CORE_CUT_FIRST_FLOW_H_

#include "core/cut/network.h"

namespace qip {

// Starts afresh, greedily. On a tree the result is a maximum flow.
void GuessFlow(Network& network, Rates rates);

// Starts from the flow that the network holds, at rates with some supply.
void RescaleFlow(Network& network, Rates rates, int threads);

}  // namespace qip

#endif  // CORE_CUT_FIRST_FLOW_H_

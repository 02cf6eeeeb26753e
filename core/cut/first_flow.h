// The flow that the search for a minimum cut starts from. Any flow gives the
// right cut; a good one gives it sooner. Both functions set the excesses of the
// piece's nodes to match. No edge may leave the piece.

#ifndef CORE_CUT_FIRST_FLOW_H_
#define CORE_CUT_FIRST_FLOW_H_

#include "absl/types/span.h"
#include "core/cut/network.h"

namespace qip {

// For a piece with no flow yet. On a tree the result is a maximum flow.
void GuessFlow(Network& network, absl::Span<const int> piece, Rates rates);

// For a piece that holds the flow of the larger piece it was cut from, where
// the supply rate was `old_supply`.
void RescaleFlow(Network& network, absl::Span<const int> piece, Rates rates,
                 int64_t old_supply);

}  // namespace qip

#endif  // CORE_CUT_FIRST_FLOW_H_

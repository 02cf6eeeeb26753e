// Splits a network into its connected pieces.

#ifndef CORE_CUT_PIECES_H_
#define CORE_CUT_PIECES_H_

#include <vector>

#include "core/cut/ledger.h"
#include "core/cut/network.h"

namespace qip {

// Drops the edges between nodes of different labels, in near-linear time.
//
// A *star*, a piece with at most one node on a side, is a trade, and goes in
// the ledger. The other pieces are appended as networks, the largest last, with
// their flow and with their nodes in the old order. Tiny pieces of equal
// weights share a network. Excesses and labels are left unset.
//
// Reads the arcs of the low nodes only, and spoils the arrays of `whole`.
void Split(const Network& whole, Ledger& ledger, std::vector<Network>& pieces);

}  // namespace qip

#endif  // CORE_CUT_PIECES_H_

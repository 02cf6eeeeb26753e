// The connected pieces of a network, kept as stretches of one list of nodes.

#ifndef CORE_CUT_PIECES_H_
#define CORE_CUT_PIECES_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "core/cut/network.h"

namespace qip {

struct Piece {
  absl::Span<int> nodes;
  int lows = 0;
  int low_weight = 0;
  int high_weight = 0;
  // The supply rate of the flow that it holds, or 0 if it holds none.
  int64_t supply = 0;

  int highs() const { return static_cast<int>(nodes.size()) - lows; }
};

// Removes the edges between the two sides that MinCut has labelled, reorders
// the nodes of `whole` piece by piece, and appends the pieces.
void Split(Network& network, const Piece& whole, std::vector<Piece>& pieces);

}  // namespace qip

#endif  // CORE_CUT_PIECES_H_

#include "core/cut/pieces.h"

#include "absl/container/fixed_array.h"
#include "core/cut/min_cut.h"

namespace qip {

void Split(Network& network, const Piece& whole, std::vector<Piece>& pieces) {
  std::vector<int>& label = network.label;
  const absl::FixedArray<int, 256> roots(whole.nodes.begin(),
                                         whole.nodes.end());
  int* const queue = whole.nodes.data();
  int end = 0;
  for (const int root : roots) {
    const int side = label[root];
    if (side < kSinkSide) continue;
    // A node that has been queued still shows which side it is on.
    const int queued = side - 2;
    const int start = end;
    Piece piece = {.supply = whole.supply};
    label[root] = queued;
    queue[end++] = root;
    for (int at = start; at < end; ++at) {
      network.Prefetch(queue, at, end);
      Node& node = network.nodes[queue[at]];
      piece.lows += node.low ? 1 : 0;
      piece.low_weight += node.low ? node.weight : 0;
      piece.high_weight += node.low ? 0 : node.weight;
      int kept = node.first;
      for (int a = node.first; a < node.last; ++a) {
        const Arc arc = network.arcs[a];
        if (label[arc.head] == side) {
          label[arc.head] = queued;
          queue[end++] = arc.head;
        }
        if (label[arc.head] != queued) continue;
        if (kept != a) {
          network.arcs[kept] = arc;
          network.arcs[arc.mate].mate = kept;
        }
        ++kept;
      }
      node.last = kept;
    }
    piece.nodes = whole.nodes.subspan(start, end - start);
    pieces.push_back(piece);
  }
}

}  // namespace qip

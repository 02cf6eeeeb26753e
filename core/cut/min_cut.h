// The cut engine: a maximum flow and a minimum cut in one piece of a network.
//
// Excess can move from a low node to any neighbour, and from a high node back
// along an edge that has flow. The flow is maximal when no excess can reach a
// deficit. The nodes are then split into a source side with no deficit and a
// sink side with no excess, and no excess could move from the first to the
// second. That is the certificate: the source side is a minimum cut.
//
// The method is push-relabel in phases that alternate: one moves excess toward
// the deficits, the next moves deficits toward the excess. Each gathers many
// small amounts into few, which is what keeps long thin graphs near-linear. A
// phase takes linear time and lowers the total excess, and nodes that its
// search does not reach have found their side and cost nothing more.
//
// The supplies of a piece must add up to at most kMaxTotalSupply, and so must
// its demands.

#ifndef CORE_CUT_MIN_CUT_H_
#define CORE_CUT_MIN_CUT_H_

#include <climits>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "core/cut/network.h"
#include "core/cut/node_set.h"

namespace qip {

inline constexpr int64_t kMaxTotalSupply = int64_t{1} << 50;

// The labels that MinCut leaves on the nodes.
inline constexpr int kSinkSide = INT_MAX - 1;
inline constexpr int kSourceSide = INT_MAX;

class MinCut {
 public:
  // Which minimum cut to find, where there are several.
  enum class Choice { kAny, kSmallestSourceSide, kLargestSourceSide };

  explicit MinCut(Network& network) : network_(network) {}

  // Improves the flow in `piece` until it is maximal, and labels each node with
  // its side. No edge may leave the piece, and the excesses must match the flow
  // and the rates.
  void Run(absl::Span<const int> piece, Rates rates,
           Choice choice = Choice::kAny);

 private:
  // `sign` is +1 in a phase that moves excess and -1 in one that moves
  // deficits. Seen through it, "surplus" always moves toward "sinks".
  template <int sign>
  void Phase(int64_t narrow);
  template <int sign>
  int Search(int64_t narrow);
  template <int sign>
  int Grow(int at, int end, int64_t narrow);
  template <int sign, bool in_sweep>
  void Discharge(int u);
  template <int sign>
  uint64_t NearestArc(int u) const;
  template <int sign>
  void PrefetchPush(int u) const;
  bool WorthSorting(int count) const;

  Network& network_;
  Rates rates_;

  // The first `undecided_` of `open_` are the nodes with no side yet.
  std::vector<int> open_;
  int undecided_ = 0;
  std::vector<int> queue_;
  // The first `waiting_` of `next_` have a surplus that is yet to be moved.
  std::vector<int> next_;
  int waiting_ = 0;
  // How many more arcs the phase may look at.
  int64_t budget_ = 0;

  NodeSet sorter_;  // Empty between uses.
};

}  // namespace qip

#endif  // CORE_CUT_MIN_CUT_H_

// The cut engine: a maximum flow and a minimum cut in a network.
//
// Excess can move from a low node to any neighbour, and from a high node back
// along an edge that has flow. The flow is maximal when no excess can reach a
// deficit. The nodes are then split into a source side with no deficit and a
// sink side with no excess, and no excess could move from the first to the
// second. That is the certificate: the source side is a minimum cut.
//
// The method is push-relabel in phases. One moves excess toward the deficits,
// or deficits toward the excess: a search gives each node its distance, and a
// wave gathers many small amounts into few, which is what keeps long thin
// graphs near-linear. Nodes that a search does not reach have found their side.
// A phase takes O(n + m) time. Tens of phases are usual, and docs/method.md
// proves that there are O(n^2).
//
// The excesses, in magnitude, never add up to more than they do at the start,
// so at rates that Balance() could give no flow passes 2^42. The sides may
// depend on the threads only where several cuts are minimal.

#ifndef CORE_CUT_MIN_CUT_H_
#define CORE_CUT_MIN_CUT_H_

#include <functional>
#include <utility>
#include <vector>

#include "core/cut/network.h"
#include "core/cut/territory.h"

namespace qip {

// The label of a node that may be on either side.
inline constexpr uint32_t kEitherSide = 0;

// Keeps its buffers from one network to the next.
class MinCut {
 public:
  // `threads` tells, before each phase of a large network, how many are to be
  // had. After `free_phases` it keeps to those that the bound is proved for.
  explicit MinCut(std::function<int()> threads, int free_phases = 100)
      : threads_(std::move(threads)), free_phases_(free_phases) {}

  // Improves the flow until it is maximal, and labels each node kSourceSide or
  // kSinkSide. The excesses must match the flow and the rates, and no node may
  // have either label yet. Returns whether any excess or deficit is left.
  bool Run(Network& network);

  // After Run(), gives kEitherSide to all nodes but those that an excess can
  // reach or that can reach a deficit. Each of the three sets has all the flow
  // of its nodes, and the middle one is balanced.
  void FindExtremeCuts(Network& network);

 private:
  template <int sign>
  void Seed(Network& network, int parts, uint32_t fate);
  template <int sign>
  void Search(int narrow);
  template <int sign>
  void Push();
  template <typename Step>
  void InEachTerritory(Step step);
  int Territories(const Network& network) const;

  std::function<int()> threads_;
  int free_phases_;
  std::vector<Territory> territories_;
  int parts_ = 1;  // How many of them are in use.
  int sinks_ = 0;
  int surpluses_ = 0;
};

}  // namespace qip

#endif  // CORE_CUT_MIN_CUT_H_

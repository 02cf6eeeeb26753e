// One thread's part in a phase of the cut engine; min_cut.h has the method.
//
// `sign` is +1 in a phase that moves excess and -1 in one that moves deficits.
// Seen through it, *surplus* always moves toward *sinks*.
//
// A territory is the nodes that one thread's search comes to first. The thread
// then pushes only between nodes of its own, so no two threads touch the same
// excess or edge. Only the labels are shared: a label is the territory's base
// plus the node's distance from a sink. All territories must finish each of the
// three steps before any begins the next.

#ifndef CORE_CUT_TERRITORY_H_
#define CORE_CUT_TERRITORY_H_

#include <atomic>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "core/cut/network.h"
#include "core/cut/node_list.h"

namespace qip {

// The labels of the nodes that belong to no territory. One that is decided has
// its side of the cut, and is passed over from then on.
inline constexpr uint32_t kSinkSide = UINT32_MAX - 3;
inline constexpr uint32_t kSourceSide = UINT32_MAX - 2;
inline constexpr uint32_t kUnseen = UINT32_MAX - 1;
inline constexpr uint32_t kUnseenSurplus = UINT32_MAX;

inline bool IsDecided(uint32_t label) { return label - kSinkSide < 2; }

class alignas(64) Territory {
 public:
  // Step 1. Takes the undecided sinks in `part` of `parts` of the nodes as its
  // own, and marks the other undecided nodes there unseen. Nodes that were
  // unseen already first get the label `fate`.
  template <int sign>
  void Seed(Network& network, int part, int parts, uint32_t fate);

  // What Seed() found in its part.
  int sinks() const { return sinks_; }
  int surpluses() const { return surpluses_; }

  // Step 2. Claims, breadth first, the unseen nodes from which surplus could
  // come. Edges that could give back no more than `narrow` bits of flow are put
  // off for the next call.
  template <int sign>
  void Search(int narrow);
  bool has_put_off() const { return !put_off_.empty(); }

  // Step 3. Moves surplus toward the sinks, in time linear in the territory. A
  // distance only rises, and never above that of an open arc's head, plus 1.
  template <int sign>
  void Push();

 private:
  // More than any distance.
  static constexpr uint32_t kFar = 1 << 27;

  // Whether surplus leaves u by adding flow, of which there can be any amount.
  // If not, it leaves by taking flow back.
  template <int sign>
  bool AddsFlow(int u) const {
    return network_->IsLow(u) == (sign > 0);
  }

  std::atomic_ref<uint32_t> Label(int u) const {
    return std::atomic_ref(labels_[u]);
  }

  // At least kFar for a node that is not ours.
  uint32_t Distance(int u) const {
    return Label(u).load(std::memory_order_relaxed) - base_;
  }

  // In search.cc.
  template <int sign>
  void Claim(absl::Span<Arc> arcs, int narrow);

  // In push.cc.
  template <int sign>
  void Round();
  template <int sign>
  int ChooseArc(int u);
  template <int sign>
  void Discharge(int u, int a);
  template <int sign>
  void Spread(int u, uint32_t distance);
  template <int sign>
  void Send(int u, int a, int64_t most);

  Network* network_ = nullptr;
  uint32_t* labels_ = nullptr;
  uint32_t base_ = 0;
  int sinks_ = 0;
  int surpluses_ = 0;

  // The search has claimed queue_[0..end_), and expanded the first `at_`.
  Array<int> queue_;
  int capacity_ = 0;
  int at_ = 0;
  int end_ = 0;
  uint32_t depth_ = 0;
  std::vector<Arc> block_;
  std::vector<Arc> put_off_;

  // Each node with surplus is in one of these lists.
  std::vector<int> waiting_;  // For the wave to come, by rising distance.
  NodeList here_;             // At the wave's front, or behind it.
  NodeList ahead_;
  NodeList stuck_;  // Left behind by the wave.
  NodeList in_hand_;
  uint32_t front_ = 0;
  uint32_t ceiling_ = 0;  // A node whose distance passes this is stuck.
  int64_t budget_ = 0;    // How many more arcs may be looked at on detours.
};

}  // namespace qip

#endif  // CORE_CUT_TERRITORY_H_

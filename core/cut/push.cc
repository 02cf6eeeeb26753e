// Step 3 of a territory. A wave goes from the farthest surplus inward, so that
// surplus gathers as it goes. It waits for what must take a short detour, which
// would otherwise be strewn along its way in crumbs.
//
// The inner steps select where they could branch, so that the processor can
// work on several nodes at once.

#include <algorithm>
#include <utility>

#include "core/cut/territory.h"

namespace qip {
namespace {

// How many arcs detours may look at, for each node of the territory: during the
// wave, and after it. Half or twice as many make little difference.
constexpr int kWaveBudget = 20;
constexpr int kLateBudget = 3;
constexpr int kLeastBudget = 64;

// How far a surplus may fall behind a wave that has `front` still to go. One
// that is shut in would climb for ever.
uint32_t Lag(uint32_t front) { return std::min(2 + front / 16, 32U); }

// A node with more arcs than this is too dear to scan for each push.
constexpr int kHub = 16;

}  // namespace

template <int sign>
void Territory::Push() {
  std::erase_if(waiting_, [this](int u) { return Distance(u) >= kFar; });
  budget_ = int64_t{kWaveBudget} * end_;
  while (!waiting_.empty() || !ahead_.empty()) {
    front_ = ahead_.empty() ? Distance(waiting_.back()) : front_ - 1;
    ceiling_ = front_ + Lag(front_);
    std::swap(here_, ahead_);
    while (!waiting_.empty() && Distance(waiting_.back()) >= front_) {
      here_.Expect(1);
      here_.AddIf(true, waiting_.back());
      waiting_.pop_back();
    }
    while (!here_.empty()) Round<sign>();
  }

  // Then first in, first out, until the distances are too stale to be of use.
  front_ = 0;
  ceiling_ = kFar;
  budget_ = int64_t{kLateBudget} * end_ + kLeastBudget;
  for (std::swap(here_, stuck_); !here_.empty() && budget_ > 0;) {
    Round<sign>();
  }
  here_.Clear();
  stuck_.Clear();
}

// A block of nodes choose their arcs before any pushes, so that what the pushes
// need has time to come from memory.
template <int sign>
void Territory::Round() {
  constexpr int kBlock = 32;
  std::swap(in_hand_, here_);
  const int size = in_hand_.size();
  here_.Expect(2 * size);
  ahead_.Expect(size);
  for (int begin = 0; begin < size; begin += kBlock) {
    const int end = std::min(size, begin + kBlock);
    int chosen[kBlock];
    for (int at = begin; at < end; ++at) {
      network_->Prefetch(in_hand_.data(), at, size);
      chosen[at - begin] = ChooseArc<sign>(in_hand_[at]);
    }
    for (int at = begin; at < end; ++at) {
      if (chosen[at - begin] >= 0)
        Discharge<sign>(in_hand_[at], chosen[at - begin]);
    }
  }
  in_hand_.Clear();
}

// The open arc whose head is nearest to a sink, and of those the widest. Raises
// u's distance to match. Returns -1 if u is stuck.
template <int sign>
[[gnu::always_inline]] inline int Territory::ChooseArc(int u) {
  const Network& network = *network_;
  const int first = network.first[u];
  const int last = network.first[u + 1];
  __builtin_prefetch(network.excess + u);
  budget_ -= 4 + last - first;
  const int closed = AddsFlow<sign>(u) ? -1 : 0;
  constexpr int kIndexBits = 26;
  uint64_t least = UINT64_MAX;
  for (int a = first; a < last; ++a) {
    const Arc arc = network.arcs[a];
    const uint64_t distance = Distance(arc.head);
    least = std::min(least, distance << 32 | (63U - arc.width) << kIndexBits |
                                a | -uint64_t{arc.width <= closed});
  }
  if (least >> 32 >= kFar) return -1;
  const int best = static_cast<int>(least % (1 << kIndexBits));
  const Arc arc = network.arcs[best];
  const uint32_t nearest = Distance(arc.head);
  const uint32_t distance = Distance(u);
  Label(u).store(base_ + std::max(distance, nearest + 1),
                 std::memory_order_relaxed);
  if (int{nearest >= distance} &
      (int{nearest >= ceiling_} | int{budget_ < 0})) {
    stuck_.Expect(1);
    stuck_.AddIf(true, u);
    return -1;
  }
  __builtin_prefetch(network.excess + arc.head);
  __builtin_prefetch(network.first + arc.head);
  __builtin_prefetch(network.arcs + arc.mate);
  __builtin_prefetch(&network.Flow(best));
  return best;
}

template <int sign>
[[gnu::always_inline]] inline void Territory::Discharge(int u, int a) {
  const int64_t& excess = network_->excess[u];
  const uint32_t nearest = Distance(network_->arcs[a].head);
  // The head may have moved away since it was chosen.
  if (nearest < Distance(u)) {
    const int64_t rate =
        sign > 0 ? network_->rates.demand : network_->rates.supply;
    if (int{network_->Degree(u) > kHub} |
        (int{sign * excess > 2 * rate} & int{AddsFlow<sign>(u)})) {
      Spread<sign>(u, nearest);
    }
    Send<sign>(u, a, INT64_MAX);
  }
  here_.AddIf(excess != 0, u);
}

// Shares u's surplus among all its neighbours at that distance. Much more than
// a node's own weight calls for would only come back.
template <int sign>
void Territory::Spread(int u, uint32_t distance) {
  const Network& network = *network_;
  const int64_t rate = sign > 0 ? network.rates.demand : network.rates.supply;
  const size_t most = network.Degree(u) + 2 * in_hand_.size();
  here_.Expect(most);
  ahead_.Expect(most);
  for (int a = network.first[u];
       a < network.first[u + 1] && network.excess[u] != 0; ++a) {
    const int v = network.arcs[a].head;
    if (Distance(v) == distance)
      Send<sign>(u, a, network.origins[v].weight * rate);
  }
}

// Moves u's surplus along arcs[a]: all that the edge can give back, or if it
// adds flow then up to `most`.
template <int sign>
[[gnu::always_inline]] inline void Territory::Send(int u, int a, int64_t most) {
  const Network& network = *network_;
  int64_t* const excess = network.excess;
  const int v = network.arcs[a].head;
  __builtin_prefetch(network.arcs + network.first[v]);
  const int64_t adds = -int64_t{AddsFlow<sign>(u)};
  const int64_t flow = network.Flow(a);
  const int64_t amount =
      std::min(sign * excess[u], (most & adds) | (flow & ~adds));
  network.SetFlow(a, flow - amount + (2 * amount & adds));
  const int64_t before = sign * excess[v];
  excess[u] -= sign * amount;
  excess[v] += sign * amount;
  const int fresh = int{before <= 0} & int{before + amount > 0};
  const int ahead = int{Distance(v) < front_};
  ahead_.AddIf(fresh & ahead, v);
  here_.AddIf(fresh & ~ahead, v);
}

template void Territory::Push<+1>();
template void Territory::Push<-1>();

}  // namespace qip

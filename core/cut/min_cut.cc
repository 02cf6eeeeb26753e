#include "core/cut/min_cut.h"

#include <algorithm>
#include <utility>

// The inner loops select where they could branch: which arcs are open is as
// good as random, and a mispredicted branch costs more than the arc.

namespace qip {
namespace {

constexpr int kUnseen = -1;

// After its sweep, a phase may look at this many arcs for each node.
constexpr int kArcsPerNode = 6;

// From this phase on, searches go round narrow edges where they can. A surplus
// that crosses one leaves most of itself behind.
constexpr int kFirstWaryPhase = 5;
constexpr int kNarrowShare = 16;

// With more undecided nodes than this, their labels do not stay in the cache.
constexpr int kLargePiece = 200'000;

// Whether a surplus leaves `node` by adding flow, of which there can be any
// amount. If not, it leaves by taking flow back.
template <int sign>
bool AddsFlow(const Node& node) {
  return node.low == (sign > 0);
}

[[gnu::always_inline]] inline void PrefetchLabels(Network& network, int u) {
  for (const Arc& arc : network.ArcsOf(u)) {
    __builtin_prefetch(&network.label[arc.head]);
  }
}

}  // namespace

void MinCut::Run(absl::Span<const int> piece, Rates rates, Choice choice) {
  rates_ = rates;
  if (open_.size() <= piece.size()) {
    // One spare place lets a loop write before it knows whether to keep.
    for (auto* list : {&open_, &queue_, &next_}) list->resize(piece.size() + 1);
  }
  if (piece.size() > kLargePiece) sorter_.Reserve(network_.nodes.size());
  const auto reopen = [&] {
    std::ranges::copy(piece, open_.begin());
    undecided_ = static_cast<int>(piece.size());
  };
  reopen();
  int64_t supply = 0;
  int more_with_excess = 0;
  for (const int u : piece) {
    const Node& node = network_.nodes[u];
    supply += node.low ? node.weight * rates.supply : 0;
    more_with_excess += (node.excess > 0 ? 1 : 0) - (node.excess < 0 ? 1 : 0);
  }
  // The many go to the few first.
  bool forward = more_with_excess >= 0;
  for (int phase = 0; undecided_ > 0; ++phase, forward = !forward) {
    const int64_t narrow = phase < kFirstWaryPhase
                               ? 0
                               : 2 * supply / std::ssize(piece) / kNarrowShare;
    forward ? Phase<+1>(narrow) : Phase<-1>(narrow);
  }

  if (choice == Choice::kAny) return;
  // The extreme cuts: what can reach a deficit, or be reached from an excess.
  reopen();
  const bool largest = choice == Choice::kLargestSourceSide;
  largest ? Search<+1>(0) : Search<-1>(0);
  for (int at = 0; at < undecided_; ++at) {
    network_.label[open_[at]] = largest ? kSinkSide : kSourceSide;
  }
}

template <int sign>
void MinCut::Phase(int64_t narrow) {
  const int sinks = Search<sign>(narrow);
  const bool large = undecided_ > kLargePiece;
  const auto has_surplus = [this](int u) {
    return sign * network_.nodes[u].excess > 0;
  };

  // One sweep from the farthest node in, so that surplus gathers as it goes.
  waiting_ = 0;
  for (int at = undecided_ - 1; at >= sinks; --at) {
    if (at >= 40) {
      __builtin_prefetch(&network_.nodes[open_[at - 40]]);
      network_.PrefetchArcs(open_[has_surplus(open_[at - 24]) ? at - 24 : at]);
      if (large && has_surplus(open_[at - 12])) {
        PrefetchLabels(network_, open_[at - 12]);
      }
      if (large && has_surplus(open_[at - 6]))
        PrefetchPush<sign>(open_[at - 6]);
    }
    if (has_surplus(open_[at])) Discharge<sign, true>(open_[at]);
  }

  // Then first in, first out, until the labels are too stale to be worth it.
  budget_ = int64_t{kArcsPerNode} * undecided_;
  while (waiting_ > 0 && budget_ > 0) {
    std::swap(queue_, next_);
    const int end = std::exchange(waiting_, 0);
    if (WorthSorting(end)) {
      for (int at = 0; at < end; ++at) sorter_.Add(queue_[at]);
      sorter_.Drain([next = queue_.begin()](int u) mutable { *next++ = u; });
    }
    for (int at = 0; at < end && budget_ > 0; ++at) {
      network_.Prefetch(queue_.data(), at, end);
      if (large && at + 12 < end) {
        PrefetchLabels(network_, queue_[at + 12]);
        PrefetchPush<sign>(queue_[at + 6]);
      }
      Discharge<sign, false>(queue_[at]);
    }
  }
}

// Labels the undecided nodes with their distance to a sink, and sorts them by
// it. Those that reach none get their side. Returns the number of sinks.
template <int sign>
int MinCut::Search(int64_t narrow) {
  std::vector<int>& label = network_.label;
  int end = 0;
  for (int at = 0; at < undecided_; ++at) {
    const int u = open_[at];
    const int sink = int{sign * network_.nodes[u].excess < 0};
    label[u] = kUnseen + sink;
    queue_[end] = u;
    end += sink;
  }
  const int sinks = end;
  end = Grow<sign>(0, end, narrow);

  // Let in ever narrower edges, until nothing is left or none is too narrow.
  absl::Span<int> unseen(open_.data(), end < undecided_ ? undecided_ : 0);
  while (!unseen.empty()) {
    size_t kept = 0;
    for (const int u : unseen) {
      unseen[kept] = u;
      kept += size_t{label[u] == kUnseen};
    }
    unseen = unseen.first(kept);
    if (narrow == 0 || end == 0) break;
    narrow /= 64;
    const int start = end;
    const int distance = label[queue_[end - 1]] + 1;
    const auto leads_in = [&](const Arc& arc) {
      return arc.flow > narrow && label[arc.head] != kUnseen &&
             label[arc.head] < distance;
    };
    for (const int u : unseen) {
      if (std::ranges::none_of(network_.ArcsOf(u), leads_in)) continue;
      label[u] = distance;
      queue_[end++] = u;
    }
    end = Grow<sign>(start, end, narrow);
  }
  for (const int u : unseen) label[u] = sign > 0 ? kSourceSide : kSinkSide;
  std::swap(open_, queue_);
  undecided_ = end;
  return sinks;
}

// Breadth-first search against the direction that surplus moves in, from the
// level queue_[at..end) on. Returns the new end of the queue.
template <int sign>
int MinCut::Grow(int at, int end, int64_t narrow) {
  int* const label = network_.label.data();
  int* const queue = queue_.data();
  int discarded = 0;
  while (at < end && end < undecided_) {
    const int level_end = end;
    const int distance = label[queue[at]] + 1;
    const auto reach = [&](int v, bool open) {
      const int fresh = int{label[v] == kUnseen} & int{open};
      *(fresh != 0 ? &label[v] : &discarded) = distance;
      queue[end] = v;
      end += fresh;
    };
    const auto expand = [&](auto visit) {
      for (; at < level_end; ++at) {
        network_.Prefetch(queue, at, end);
        const int u = queue[at];
        const int64_t closed = AddsFlow<sign>(network_.nodes[u]) ? narrow : -1;
        for (const Arc& arc : network_.ArcsOf(u))
          visit(arc.head, arc.flow > closed);
      }
    };
    if (WorthSorting(end - at)) {
      expand([this](int v, bool open) { sorter_.Add(v, open); });
      sorter_.Drain([&](int v) { reach(v, true); });
    } else {
      expand(reach);
    }
  }
  return end;
}

// A long list of nodes in a large piece is far quicker to visit in order.
bool MinCut::WorthSorting(int count) const {
  return undecided_ > kLargePiece && count > std::ssize(network_.nodes) / 128;
}

// The least label that u has an open arc to, in the high half, and the first
// such arc in the low half. All ones if no arc is open.
template <int sign>
[[gnu::always_inline]] inline uint64_t MinCut::NearestArc(int u) const {
  const Node& node = network_.nodes[u];
  const int64_t closed = AddsFlow<sign>(node) ? -1 : 0;
  uint64_t least = UINT64_MAX;
  for (int a = node.first; a < node.last; ++a) {
    const Arc& arc = network_.arcs[a];
    const auto label = static_cast<uint64_t>(network_.label[arc.head]);
    least = std::min(least, label << 32 | a | -uint64_t{arc.flow <= closed});
  }
  return least;
}

template <int sign>
[[gnu::always_inline]] inline void MinCut::PrefetchPush(int u) const {
  const uint64_t least = NearestArc<sign>(u);
  if (least == UINT64_MAX) return;
  const Arc& arc = network_.arcs[least & INT_MAX];
  __builtin_prefetch(&network_.nodes[arc.head]);
  __builtin_prefetch(&network_.arcs[arc.mate]);
}

// Moves u's surplus to its neighbours that are nearest to a sink.
template <int sign, bool in_sweep>
[[gnu::always_inline]] inline void MinCut::Discharge(int u) {
  int* const label = network_.label.data();
  Arc* const arcs = network_.arcs.data();
  Node& node = network_.nodes[u];
  const int last = node.last;
  const bool adds = AddsFlow<sign>(node);
  const int64_t closed = adds ? -1 : 0;
  const int64_t rate = sign > 0 ? rates_.demand : rates_.supply;
  int64_t surplus = sign * node.excess;
  for (int round = in_sweep ? 1 : 2; round > 0; --round) {
    budget_ -= 4 + last - node.first;
    const uint64_t least = NearestArc<sign>(u);
    if (least >> 32 >= kSinkSide) {
      node.excess = sign * surplus;
      return;
    }
    const int nearest = static_cast<int>(least >> 32);
    if (!in_sweep) label[u] = nearest + 1;

    for (int a = static_cast<int>(least & INT_MAX); a < last; ++a) {
      Arc& arc = arcs[a];
      if (label[arc.head] != nearest || arc.flow <= closed) continue;
      Node& head = network_.nodes[arc.head];
      int64_t amount = std::min(surplus, adds ? surplus : arc.flow);
      // More than a node's own weight calls for would only come back.
      if (amount > 2 * rate && adds) [[unlikely]] {
        amount = std::min(amount, head.weight * rate);
      }
      network_.SetFlow(arc, arc.flow + (adds ? amount : -amount));
      const int64_t before = sign * head.excess;
      head.excess += sign * amount;

      // The sweep comes to every node but the sinks by itself.
      next_[waiting_] = arc.head;
      waiting_ += int{!in_sweep || nearest == 0} & int{before <= 0} &
                  int{before + amount > 0};
      surplus -= amount;
      if (surplus == 0) {
        node.excess = 0;
        return;
      }
    }
  }
  node.excess = sign * surplus;
  next_[waiting_++] = u;
}

}  // namespace qip

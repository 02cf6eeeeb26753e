// Steps 1 and 2 of a territory. The loops write first and then decide whether
// to keep: which arcs are open is as good as random, and a mispredicted branch
// costs more than the arc.

#include <algorithm>
#include <cstring>
#include <utility>

#include "core/cut/parts.h"
#include "core/cut/territory.h"

namespace qip {
namespace {

// The arcs of many nodes are gathered into a block of about this size, so that
// the loops over them do not end at each node.
constexpr size_t kBlock = 256;

template <typename Keep>
[[gnu::always_inline]] inline absl::Span<Arc> Filter(absl::Span<Arc> arcs,
                                                     Keep keep) {
  size_t kept = 0;
  for (const Arc arc : arcs) {
    arcs[kept] = arc;
    kept += keep(arc);
  }
  return {arcs.data(), kept};
}

}  // namespace

template <int sign>
void Territory::Seed(Network& network, int part, int parts, uint32_t fate) {
  network_ = &network;
  labels_ = network.labels;
  base_ = part * kFar;
  if (capacity_ <= network.size) {
    queue_ = MakeArray<int>(capacity_ = network.size + 1);
  }
  int sinks = 0;
  int surpluses = 0;
  const auto seed = [&, base = base_, labels = labels_,
                     excess = network.excess](int first, int count) {
    const int end = first + PartStart(count, part + 1, parts);
    for (int u = first + PartStart(count, part, parts); u < end; ++u) {
      const uint32_t label = labels[u] >= kUnseen ? fate : labels[u];
      const int64_t surplus = sign * excess[u] & -int64_t{label < kSinkSide};
      const uint32_t open =
          surplus < 0 ? base : kUnseen + uint32_t{surplus > 0};
      labels[u] = label < kSinkSide ? open : label;
      queue_[sinks] = u;
      sinks += int{surplus < 0};
      surpluses += int{surplus > 0};
    }
  };
  seed(0, network.lows);
  seed(network.lows, network.size - network.lows);
  end_ = sinks_ = sinks;
  surpluses_ = surpluses;
  at_ = 0;
  depth_ = 0;
  waiting_.clear();
}

template <int sign>
void Territory::Search(int narrow) {
  if (has_put_off()) {
    ++depth_;
    std::vector<Arc> again = std::exchange(put_off_, {});
    Claim<sign>(absl::MakeSpan(again), narrow);
  }
  for (int level_end = at_; at_ < end_;) {
    if (at_ == level_end) {
      level_end = end_;
      ++depth_;
    }
    size_t count = 0;
    int at = at_;
    for (; at < level_end && count < kBlock; ++at) {
      network_->Prefetch(queue_.get(), at, end_);
      const int u = queue_[at];
      const Arc* const arcs = network_->arcs + network_->first[u];
      const size_t degree = network_->Degree(u);
      if (count + degree + kArcsPerCopy > block_.size()) {
        block_.resize(2 * (count + degree + kArcsPerCopy));
      }
      size_t copied = 0;
      do {
        std::memcpy(&block_[count + copied], arcs + copied,
                    kArcsPerCopy * sizeof(Arc));
      } while ((copied += kArcsPerCopy) < degree);
      count += degree;
    }
    at_ = at;
    Claim<sign>({block_.data(), count}, narrow);
  }
}

// Two threads may both claim a node. It goes to the one that writes last, and
// the other finds in Push() that it is not its own.
template <int sign>
[[gnu::always_inline]] inline void Territory::Claim(absl::Span<Arc> arcs,
                                                    int narrow) {
  constexpr auto kRelaxed = std::memory_order_relaxed;
  const auto adds = [lows = network_->lows](Arc arc) {
    return int{(arc.head < lows) == (sign > 0)};
  };
  const auto label = [labels = labels_](Arc arc) {
    return std::atomic_ref(labels[arc.head]);
  };
  arcs = Filter(arcs, [&](Arc arc) { return int{arc.width > 0} | adds(arc); });
  arcs = Filter(arcs,
                [&](Arc arc) { return label(arc).load(kRelaxed) >= kUnseen; });
  const uint32_t mine = base_ + depth_;
  int end = end_;
  for (const Arc arc : arcs) {
    if ((int{arc.width > narrow} | adds(arc)) == 0) {
      put_off_.push_back(arc);
      continue;
    }
    const uint32_t before = label(arc).load(kRelaxed);
    label(arc).store(before >= kUnseen ? mine : before, kRelaxed);
    queue_[end] = arc.head;
    end += int{before >= kUnseen};
    if (before == kUnseenSurplus) waiting_.push_back(arc.head);
  }
  end_ = end;
}

template void Territory::Seed<+1>(Network&, int, int, uint32_t);
template void Territory::Seed<-1>(Network&, int, int, uint32_t);
template void Territory::Search<+1>(int);
template void Territory::Search<-1>(int);

}  // namespace qip

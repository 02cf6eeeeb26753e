#include "core/cut/min_cut.h"

#include <algorithm>
#include <cassert>

#include "core/cut/parts.h"

namespace qip {
namespace {

// The fewest nodes that are worth a territory.
constexpr int kLeastTerritory = 8192;

// An edge is narrow if its flow has this many bits fewer than an average node's
// supply. A surplus that crosses one leaves most of itself behind.
constexpr int kNarrowBits = 4;

// When only narrow edges are left, the search admits this many bits fewer.
constexpr int kNarrowStep = 6;

// No more phases than this go the same way running.
constexpr int kMostAlike = 3;

// Whether few edges lead from one part of the nodes to another, by a sample.
// If many do, territories would be all border.
bool IsLocal(const Network& network, int parts) {
  constexpr int kSamples = 128;
  const int highs = network.size - network.lows;
  int crossing = 0;
  for (int i = 0; i < kSamples; ++i) {
    const Arc arc = network.arcs[PartStart(network.edges, i, kSamples)];
    const int64_t low = network.arcs[arc.mate].head;
    const int64_t high = arc.head - network.lows;
    crossing += int{low * parts / network.lows != high * parts / highs};
  }
  return crossing <= kSamples / 8;
}

}  // namespace

bool MinCut::Run(Network& network) {
  const int64_t mean_supply =
      2 * network.rates.supply * network.weights.twos / network.size;
  const int narrow_width = std::max(0, Width(mean_supply) - kNarrowBits);
  bool forward = true;
  uint32_t fate = kEitherSide;  // Of the nodes that the last search missed.
  for (int phase = 0, alike = 0;; ++phase) {
    const bool free = phase < free_phases_;
    const int parts = free ? Territories(network) : 1;
    const auto seed = [&](bool way) {
      forward = way;
      way ? Seed<+1>(network, parts, fate) : Seed<-1>(network, parts, fate);
      fate = kEitherSide;
    };
    seed(!free || !forward);
    if (sinks_ == 0 || surpluses_ == 0) break;
    // The phases take turns, unless the few would have to go to the many.
    const bool again = free && sinks_ > surpluses_ && alike < kMostAlike;
    if (again) seed(!forward);
    alike = again ? alike + 1 : 1;
    const int narrow = free ? narrow_width : 0;
    forward ? Search<+1>(narrow) : Search<-1>(narrow);
    forward ? Push<+1>() : Push<-1>();
    fate = forward ? kSourceSide : kSinkSide;
  }

  // The undecided nodes have only excess, or only deficits.
  const uint32_t side = (sinks_ > 0) == forward ? kSinkSide : kSourceSide;
  bool unbalanced = false;
  for (int u = 0; u < network.size; ++u) {
    uint32_t& label = network.labels[u];
    label = IsDecided(label) ? label : side;
    assert(label == kSinkSide ? network.excess[u] <= 0
                              : network.excess[u] >= 0);
    unbalanced |= network.excess[u] != 0;
  }
  return unbalanced;
}

void MinCut::FindExtremeCuts(Network& network) {
  const absl::Span<uint32_t> labels(network.labels, network.size);
  const auto decide = [&](uint32_t side) {
    for (uint32_t& label : labels) {
      label = IsDecided(label) ? label : label < kUnseen ? side : kEitherSide;
    }
  };
  std::ranges::fill(labels, kEitherSide);
  Seed<+1>(network, Territories(network), kEitherSide);
  Search<+1>(0);
  decide(kSinkSide);
  Seed<-1>(network, Territories(network), kEitherSide);
  Search<-1>(0);
  decide(kSourceSide);
}

int MinCut::Territories(const Network& network) const {
  if (network.size < 2 * kLeastTerritory) return 1;
  const int parts = std::min(threads_(), network.size / kLeastTerritory);
  return parts > 1 && IsLocal(network, parts) ? parts : 1;
}

template <typename Step>
void MinCut::InEachTerritory(Step step) {
  ForEachPart(parts_, parts_,
              [&](int part) { step(territories_[part], part); });
}

template <int sign>
void MinCut::Seed(Network& network, int parts, uint32_t fate) {
  parts_ = parts;
  if (std::ssize(territories_) < parts) territories_.resize(parts);
  InEachTerritory([&](Territory& territory, int part) {
    territory.Seed<sign>(network, part, parts, fate);
  });
  sinks_ = surpluses_ = 0;
  for (int part = 0; part < parts; ++part) {
    sinks_ += territories_[part].sinks();
    surpluses_ += territories_[part].surpluses();
  }
}

// Lets in ever narrower edges, until none is left.
template <int sign>
void MinCut::Search(int narrow) {
  do {
    InEachTerritory(
        [&](Territory& territory, int) { territory.Search<sign>(narrow); });
    narrow = std::max(0, narrow - kNarrowStep);
  } while (std::ranges::any_of(territories_, &Territory::has_put_off));
}

template <int sign>
void MinCut::Push() {
  InEachTerritory([&](Territory& territory, int) { territory.Push<sign>(); });
}

}  // namespace qip

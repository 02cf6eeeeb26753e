#include "core/cut/pieces.h"

#include <algorithm>
#include <utility>

#include "absl/container/fixed_array.h"

namespace qip {
namespace {

// Where a node goes.
struct Place {
  int piece;  // Until the pieces are numbered, its parent in a union-find.
  int node;   // Until then, its number of edges.
};

struct Tally {
  int size = 0;
  int lows = 0;
  int edges = 0;
  Trade weights;
  int bundle = -1;  // Which network it goes into, unless it is a star.

  bool IsStar() const { return lows <= 1 || size - lows <= 1; }
};

using Places = absl::FixedArray<Place, 64>;
using Tallies = std::vector<Tally>;

// A parent never comes after its child.
void JoinNeighbours(const Network& whole, Places& places) {
  for (int u = 0; u < whole.size; ++u) places[u] = {u, 0};
  const auto up = [&places](int u) -> int& { return places[u].piece; };
  for (int u = 0; u < whole.lows; ++u) {
    int root = u;
    for (const Arc arc : whole.ArcsOf(u)) {
      if (whole.labels[arc.head] != whole.labels[u]) continue;
      ++places[u].node;
      int other = up(std::min(up(arc.head), u));
      while (up(other) != other) other = up(other) = up(up(other));
      up(arc.head) = up(std::max(root, other)) = std::min(root, other);
      root = std::min(root, other);
    }
  }
}

Tallies CountPieces(const Network& whole, Places& places) {
  Tallies tallies;
  tallies.reserve(16);
  for (int u = 0; u < whole.size; ++u) {
    const auto [parent, degree] = places[u];
    if (parent == u) tallies.emplace_back();
    const int piece = parent == u ? static_cast<int>(tallies.size()) - 1
                                  : places[parent].piece;
    Tally& tally = tallies[piece];
    places[u].piece = piece;
    ++tally.size;
    tally.lows += int{whole.IsLow(u)};
    tally.edges += degree;
    (whole.IsLow(u) ? tally.weights.twos : tally.weights.fours) +=
        whole.origins[u].weight;
  }
  return tallies;
}

// The sizes of the networks that the pieces go into. A tiny piece costs more to
// set up than to cut, so those of equal weights are cut together.
Tallies Bundle(Tallies& pieces) {
  constexpr int kTiny = 8;
  constexpr int kFullBundle = 1024;
  Tallies bundles;
  int open[kTiny][kTiny] = {};  // By weights; bundles count from 1 here.
  for (Tally& piece : pieces) {
    if (piece.IsStar()) continue;
    const auto [twos, fours] = piece.weights;
    int alone = 0;
    int& number = std::max(twos, fours) < kTiny ? open[twos][fours] : alone;
    if (number == 0 || bundles[number - 1].size >= kFullBundle) {
      bundles.emplace_back();
      number = static_cast<int>(bundles.size());
    }
    Tally& bundle = bundles[piece.bundle = number - 1];
    bundle.size += piece.size;
    bundle.lows += piece.lows;
    bundle.edges += piece.edges;
    bundle.weights = {bundle.weights.twos + twos, bundle.weights.fours + fours};
  }
  return bundles;
}

// Gives the high nodes their arcs.
void Link(Network& network) {
  int* const first = network.first;
  Arc* const arcs = network.arcs;
  for (int v = network.lows; v <= network.size; ++v) first[v] = 0;
  for (int e = 0; e < network.edges; ++e) ++first[arcs[e].head];
  for (int v = network.lows, end = network.edges; v <= network.size; ++v) {
    first[v] = end += first[v];
  }
  for (int e = network.edges - 1; e >= 0; --e) {
    constexpr int kAhead = 16;
    if (e >= kAhead)
      __builtin_prefetch(arcs + first[arcs[e - kAhead].head] - 1);
    // Until now the arc has held its tail.
    const int mate = --first[arcs[e].head];
    arcs[mate] = {static_cast<uint32_t>(std::exchange(arcs[e].mate, mate)),
                  arcs[e].width, e};
  }
  std::fill_n(arcs + 2 * network.edges, kArcsPerCopy, Arc{});
}

// Enters the flows of a star's low node u: each edge carries all that its leaf
// sends or gets. A leaf may have several edges, so it is marked as done.
void RecordStarFlows(const Network& whole, int u, const Tally& star,
                     Places& places, Ledger& ledger) {
  for (const Arc arc : whole.ArcsOf(u)) {
    const int leaf = star.lows == 1 ? arc.head : u;
    if (places[arc.head].piece != places[u].piece ||
        std::exchange(places[leaf].node, -1) < 0)
      continue;
    const Rates rates = Balance(star.weights);
    ledger.flows.push_back({whole.origins[u].id, whole.origins[arc.head].id,
                            whole.origins[leaf].weight *
                                (leaf == u ? rates.supply : rates.demand)});
  }
}

// Appends node u and, if it is low, its arcs. `piece` may share its arrays with
// `whole`, since nothing moves to a later place.
void CopyNode(const Network& whole, int u, const Places& places,
              Network& piece) {
  const Place place = places[u];
  piece.origins[place.node] = whole.origins[u];
  if (!whole.IsLow(u)) return;
  const bool has_flow = whole.rates != Rates{};
  const int first = whole.first[u];
  const int last = whole.first[u + 1];
  int kept = piece.first[place.node] = piece.edges;
  for (int e = first; e < last; ++e) {
    const Arc arc = whole.arcs[e];
    const Place head = places[arc.head];
    if (head.piece != place.piece) continue;
    piece.flows[kept] = has_flow ? whole.flows[e] : 0;
    piece.arcs[kept++] = {static_cast<uint32_t>(head.node), arc.width,
                          place.node};
  }
  piece.edges = kept;
}

}  // namespace

void Split(const Network& whole, Ledger& ledger, std::vector<Network>& pieces) {
  Places places(whole.size);
  JoinNeighbours(whole, places);
  Tallies tallies = CountPieces(whole, places);
  const Tallies bundles = Bundle(tallies);

  pieces.resize(pieces.size() + bundles.size());
  const auto networks = absl::MakeSpan(pieces).last(bundles.size());
  const auto largest = std::ranges::max_element(bundles, {}, &Tally::edges);
  for (auto bundle = bundles.begin(); bundle != bundles.end(); ++bundle) {
    Network& network = networks[bundle - bundles.begin()];
    // The largest takes over the arrays of the whole.
    network = bundle == largest ? whole : Network(bundle->size, bundle->edges);
    network.size = network.edges = 0;
    network.lows = bundle->lows;
    network.weights = bundle->weights;
    network.rates = whole.rates;
  }
  for (Place& place : places) {
    const int bundle = tallies[place.piece].bundle;
    place.node = bundle < 0 ? 0 : networks[bundle].size++;
  }

  for (int u = 0; u < whole.size; ++u) {
    const Tally& tally = tallies[places[u].piece];
    if (tally.bundle >= 0) {
      CopyNode(whole, u, places, networks[tally.bundle]);
      continue;
    }
    ledger.of_node[whole.origins[u].id] = tally.weights;
    if (ledger.keeps_flows && whole.IsLow(u)) {
      RecordStarFlows(whole, u, tally, places, ledger);
    }
  }
  for (const Tally& tally : tallies) {
    if (tally.bundle < 0) ledger.trades.push_back(tally.weights);
  }
  for (Network& network : networks) Link(network);
  std::ranges::sort(networks, {}, &Network::edges);
}

}  // namespace qip

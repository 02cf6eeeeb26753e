// The families of cases, each named for the weakness that it aims at.

#ifndef CORE_CONTEST_GENERATE_FAMILIES_H_
#define CORE_CONTEST_GENERATE_FAMILIES_H_

#include <span>

#include "absl/strings/string_view.h"
#include "core/contest/generate/queries.h"
#include "core/contest/generate/shapes.h"

namespace qip {

struct Family {
  absl::string_view name;
  Shape shape;
  Aim aim;
};

// A seed's bytes are a promise: add a family, never change one.
inline constexpr Family kFamilies[] = {
    {"random", RandomShape, Aim::kUniform},
    {"big-hull", BigHull, Aim::kMixed},
    {"long-chains", LongChains, Aim::kMixed},
    {"ties", Ties, Aim::kMixed},
    {"forced-outer", ForcedOuter, Aim::kMixed},
    {"borders", BigHull, Aim::kBorders},
    {"quadratic", BigHull, Aim::kQuadratic},
    {"max-values", OneValue, Aim::kExtremes},
    {"nested-cuts", NestedCuts, Aim::kMixed},
    {"uneven-groups", UnevenGroups, Aim::kMixed},
    {"slow-flow-tangle", Tangle, Aim::kMixed},
    {"slow-flow-grid", Grid, Aim::kMixed},
    {"slow-flow-path", Path, Aim::kMixed},
    {"slow-flow-ring", Ring, Aim::kMixed},
    {"slow-flow-ladder", Ladder, Aim::kMixed},
    {"slow-flow-band", Band, Aim::kMixed},
    {"slow-flow-tree", DeepTree, Aim::kMixed},
    {"slow-flow-hubs", Hubs, Aim::kMixed},
    {"slow-flow-dense", Dense, Aim::kMixed},
    {"slow-flow-matching", NearMatching, Aim::kMixed},
    {"slow-flow-stairs", Stairs, Aim::kMixed},
    {"slow-flow-strip", Strip, Aim::kMixed},
    {"slow-flow-holes", Holes, Aim::kMixed},
    {"slow-flow-free-band", FreeBand, Aim::kMixed},
    {"slow-flow-ramp", Ramp, Aim::kMixed},
    {"slow-flow-sparse", Sparse, Aim::kMixed},
    // From here on, kExtremeFamilies.
    {"most-arcs", MostArcs, Aim::kMixed},
    {"longest-hull", LongestHull, Aim::kMixed},
    {"heavy-conflict", HeavyConflict, Aim::kMixed},
    {"falling-chain", FallingChain, Aim::kMixed},
    {"rising-chain", RisingChain, Aim::kMixed},
    {"star", Star, Aim::kMixed},
    {"one-group", OneGroup, Aim::kMixed},
    {"narrow-corner", NarrowCorner, Aim::kMixed},
    {"pairs", Pairs, Aim::kMixed},
    {"repeated-gaps", RepeatedGaps, Aim::kMixed},
    {"every-range", EveryRange, Aim::kMixed},
    {"all-fixed", AllFixed, Aim::kMixed},
};

// Those that drive to its extreme something that a solution sizes by guess.
inline constexpr std::span<const Family> kExtremeFamilies =
    std::span(kFamilies).last(12);
static_assert(kExtremeFamilies.front().shape == MostArcs);

// Null if there is none of that name.
inline const Family* FindFamily(absl::string_view name) {
  for (const Family& family : kFamilies) {
    if (family.name == name) return &family;
  }
  return nullptr;
}

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_FAMILIES_H_

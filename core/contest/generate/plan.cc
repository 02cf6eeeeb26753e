#include "core/contest/generate/plan.h"

#include <iterator>
#include <vector>

#include "absl/types/span.h"
#include "core/case.h"
#include "core/contest/generate/shapes.h"

namespace qip {
namespace {

// The cases of a test point take these in turn.
constexpr Shape kShapesForFive[] = {
    BigHull,  NestedCuts, LongChains,  UnevenGroups, Tangle, ForcedOuter,
    Grid,     BigHull,    RandomShape, Hubs,         Ties,   Tangle,
    DeepTree, OneValue,   Path,        NearMatching, Dense};
constexpr Shape kShapesForLess[] = {LongChains,  OneValue, ForcedOuter,
                                    RandomShape, Ties,     ForcedOuter,
                                    UnevenGroups};

Recipe Ordinary(const TestPoint& point, int i) {
  const auto shapes = point.k == kMaxK ? absl::MakeConstSpan(kShapesForFive)
                                       : absl::MakeConstSpan(kShapesForLess);
  return {shapes[i % shapes.size()], Recipe::kMostly, Recipe::kSome};
}

// The second edition begins a file with these. The smallest points have room
// for ten.
constexpr Recipe kLeast = {AllFixed, Recipe::kOne, Recipe::kNone};
constexpr Recipe kLoops = {RepeatedGaps, Recipe::kOne};
constexpr Recipe kNoGaps = {EveryRange, Recipe::kAll, Recipe::kNone};
constexpr Recipe kRising = {RisingChain, Recipe::kAll, Recipe::kOwn};
constexpr Recipe kFalling = {FallingChain, Recipe::kAll, Recipe::kOwn};
constexpr Recipe kOuter = {ForcedOuter, Recipe::kMostly, Recipe::kSome};
constexpr Recipe kExtremesForFive[] = {
    {MostArcs},     {Star},          {NestedCuts},  kFalling,       {BigHull},
    {NarrowCorner}, kLeast,          kOuter,        {RepeatedGaps}, kRising,
    {Tangle},       kNoGaps,         {LongestHull}, kLoops,         {Pairs},
    {OneValue},     {HeavyConflict}, {AllFixed},    {OneGroup}};
constexpr Recipe kExtremesForLess[] = {
    {RepeatedGaps}, {OneGroup}, kFalling,     kOuter,  kLeast,     kRising,
    kOuter,         kLoops,     {LongChains}, kNoGaps, {AllFixed}, {Star}};

// Only the first few cases of a file are large, so the largest points share out
// the extremes: these take the place of the first of the above.
std::vector<Recipe> Opening(const TestPoint& point) {
  switch (point.number) {
    case 2:
      return {kFalling};
    case 4:
      return {kRising};
    case 11:
    case 12:
      return {kOuter, kLeast};
    case 13:
      return {kNoGaps, kLeast};
    case 14:
    case 15:
    case 16:
      return {{MostArcs}, kLeast};
    case 20:
      return {{LongestHull}, {Path}, kLeast};
    case 21:
      return {{HeavyConflict}, {LongestHull}, kRising};
    default:
      return {};
  }
}

}  // namespace

Recipe PlanCase(const TestPoint& point, int i, Edition edition) {
  if (edition == Edition::kFirst) return Ordinary(point, i);
  const std::vector<Recipe> opening = Opening(point);
  if (i < std::ssize(opening)) return opening[i];
  const auto extremes = point.k == kMaxK
                            ? absl::MakeConstSpan(kExtremesForFive)
                            : absl::MakeConstSpan(kExtremesForLess);
  if (i < std::ssize(extremes)) return extremes[i];
  // Most of the others are full of gaps, and a few are tiny.
  Recipe recipe = Ordinary(point, i);
  if (i % 4 != 0) recipe.gaps = Recipe::kMost;
  if (i % 16 == 0) recipe.variables = Recipe::kFew;
  return recipe;
}

}  // namespace qip

#include "core/contest/generate/generate.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "core/contest/generate/recipe.h"
#include "core/io/status.h"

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
    {MostArcs},      {Star},         {NestedCuts}, kFalling,
    {BigHull},       {NarrowCorner}, kLeast,       kOuter,
    {RepeatedGaps},  kRising,  {Tangle},     kNoGaps,
    {LongestHull},   kLoops,         {Pairs},      {OneValue},
    {HeavyConflict}, {AllFixed},     {OneGroup}};
constexpr Recipe kExtremesForLess[] = {
    {RepeatedGaps}, {OneGroup},    kFalling, kOuter,
    kLeast,         kRising, kOuter,         kLoops,
    {LongChains},   kNoGaps,       {AllFixed},     {Star}};

// Only the first few cases of a file are large, so the largest points share out
// the extremes: these take the place of the first of the above.
std::vector<Recipe> Opening(const TestPoint& point) {
  if (point.property == Property::kA) return {kNoGaps, kLeast};
  if (point.property == Property::kB) return {{MostArcs}, kLeast};
  switch (point.number) {
    case 2:
      return {kFalling};
    case 4:
      return {kRising};
    case 20:
      return {{LongestHull}, {Path}, kLeast};
    case 21:
      return {{HeavyConflict}, {LongestHull}, kRising};
    default:
      return {};
  }
}

Recipe SecondRecipe(const TestPoint& point, int i) {
  const std::vector<Recipe> opening = Opening(point);
  if (i < std::ssize(opening)) return opening[i];
  const auto extremes = point.k == kMaxK
                            ? absl::MakeConstSpan(kExtremesForFive)
                            : absl::MakeConstSpan(kExtremesForLess);
  if (i < std::ssize(extremes)) return extremes[i];
  Recipe recipe = Ordinary(point, i);
  if (i % 4 != 0) recipe.gaps = Recipe::kMost;
  if (i % 16 == 0) recipe.variables = Recipe::kFew;
  return recipe;
}

// Makes the cases of a file in order, each within what the point still allows.
class CaseMaker {
 public:
  explicit CaseMaker(const TestPoint& point) : point_(point) {}

  int MostVariables(int i) const {
    return static_cast<int>(ContestVariables(point_.cases, i + 1));
  }

  Case Make(Random& random, const Recipe& recipe, int i) {
    const int n = MostVariables(i);
    auto most_gaps = static_cast<int>(ContestGaps(point_.property, n));
    if (point_.property == Property::kB)
      most_gaps = std::min(most_gaps, kFewGapsInFile - gaps_);
    Case problem = FollowRecipe(random, recipe, point_, n, most_gaps);
    gaps_ += problem.m();
    return problem;
  }

 private:
  const TestPoint& point_;
  int gaps_ = 0;
};

std::vector<Query> MakeQueries(Random& random, QueryMaker maker, int count) {
  std::vector<Query> queries(count);
  for (Query& query : queries) query = maker.Next(random);
  return queries;
}

// Each case has queries in proportion to its variables.
std::vector<TestCase> FirstEdition(Random& random, const TestPoint& point) {
  const Aim aim = point.property == Property::kC ? Aim::kUniform : Aim::kMixed;
  CaseMaker maker(point);
  int64_t variables = 0;
  for (int i = 0; i < point.cases; ++i) variables += maker.MostVariables(i);
  int64_t queries = point.queries;
  std::vector<TestCase> cases;
  for (int i = 0; i < point.cases; ++i) {
    Case problem = maker.Make(random, Ordinary(point, i), i);
    const auto count = static_cast<int>(queries * problem.n() / variables);
    queries -= count;
    variables -= problem.n();
    cases.push_back(MakeTestCase(random, std::move(problem), aim, count));
  }
  return cases;
}

// The first case has all the queries that the others can spare. They need one
// for each candidate, and have a few more if the point can afford it.
std::vector<int> ShareQueries(const TestPoint& point,
                              const std::vector<int>& needs) {
  const int need = std::max(1, std::reduce(needs.begin() + 1, needs.end()));
  const int afforded =
      std::min(point.queries / 4, 12 * point.cases + point.queries / 50);
  const int64_t granted =
      std::min(std::max(need, afforded), (point.queries - point.cases) / 2);
  std::vector<int> counts = {point.queries};
  for (int i = 1; i < point.cases; ++i) {
    counts.push_back(std::max(1, static_cast<int>(needs[i] * granted / need)));
    counts.front() -= counts.back();
  }
  return counts;
}

std::vector<TestCase> SecondEdition(Random& random, const TestPoint& point) {
  const bool uniform = point.property == Property::kC;
  CaseMaker maker(point);
  std::vector<TestCase> cases;
  std::vector<QueryMaker> aimed;
  std::vector<int> needs;
  for (int i = 0; i < point.cases; ++i) {
    Case problem = maker.Make(random, SecondRecipe(point, i), i);
    aimed.emplace_back(problem, uniform ? Aim::kUniform : Aim::kThorough);
    // Under property C, q is given before anything is drawn.
    needs.push_back(uniform ? problem.n() - 1 : aimed.back().corners());
    cases.push_back({std::move(problem)});
  }
  const std::vector<int> counts = ShareQueries(point, needs);
  for (int i = 0; i < point.cases; ++i)
    cases[i].queries = MakeQueries(random, std::move(aimed[i]), counts[i]);
  return cases;
}

}  // namespace

Case MakeCase(Random& random, Shape shape, int k, int n) {
  Case problem = shape(random, k, n);
  if (!IsOrdered(shape)) Scramble(random, problem);
  return problem;
}

TestCase MakeTestCase(Random& random, Case problem, Aim aim, int queries) {
  TestCase test = {std::move(problem)};
  test.queries = MakeQueries(random, QueryMaker(test.problem, aim), queries);
  return test;
}

InputFile MakePoint(const TestPoint& point, uint64_t seed, Edition edition) {
  assert(point.cases >= 1 && point.queries >= point.cases);
  Random random(seed, point.number);
  return {point.number, edition == Edition::kFirst
                            ? FirstEdition(random, point)
                            : SecondEdition(random, point)};
}

absl::Status WriteFamily(const Family& family, int k, int n, int64_t queries,
                         uint64_t seed, Edition edition, Sink& sink) {
  Random random(seed);
  const Case problem = MakeCase(random, family.shape, k, n);
  const bool thorough = family.aim == Aim::kMixed && edition != Edition::kFirst;
  QueryMaker maker(problem, thorough ? Aim::kThorough : family.aim);
  std::string text = "0 1\n";
  AppendCase(problem, queries, text);
  for (int64_t i = 0; i < queries; ++i) {
    if (text.size() > size_t{1} << 20)
      QIP_RETURN_IF_ERROR(sink.Write(std::exchange(text, {})));
    AppendQuery(maker.Next(random), k, text);
  }
  return sink.Write(text);
}

}  // namespace qip

#include "core/contest/generate/generate.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "core/io/status.h"

namespace qip {
namespace {

// The cases of a test point take these in turn, from the largest case on.
constexpr Shape kShapesForFive[] = {
    BigHull,  NestedCuts, LongChains,  UnevenGroups, Tangle, ForcedOuter,
    Grid,     BigHull,    RandomShape, Hubs,         Ties,   Tangle,
    DeepTree, OneValue,   Path,        NearMatching, Dense};
constexpr Shape kShapesForLess[] = {LongChains,  OneValue, ForcedOuter,
                                    RandomShape, Ties,     ForcedOuter,
                                    UnevenGroups};

void Scramble(Random& random, Case& problem) {
  std::vector<int> name(problem.n());
  std::iota(name.begin(), name.end(), 0);
  random.Shuffle(name);
  const std::vector<Range> ranges = problem.ranges;
  for (int i = 0; i < problem.n(); ++i) problem.ranges[name[i]] = ranges[i];
  for (Gap& gap : problem.gaps) {
    gap = {name[gap.p], name[gap.q], gap.b};
    if (random.OneIn(2)) std::swap(gap.p, gap.q);
  }
  random.Shuffle(problem.gaps);
}

// A case of a test point: a shape, some variables on their own, and gaps that
// say nothing new, of which there may be `most_gaps` in all.
Case MakeContestCase(Random& random, Shape shape, int k, int n, int most_gaps) {
  // With few gaps, they go where they interact.
  const int shaped = std::clamp(n - random.Below(n / 8 + 2), 1, most_gaps + 1);
  Case problem = most_gaps > 0 ? shape(random, k, shaped) : Case{k};
  problem.gaps.resize(std::min(problem.m(), most_gaps));
  while (problem.n() < n) problem.ranges.push_back(RandomRange(random, k));
  for (int extra = random.Below(n / 3 + 2);
       extra > 0 && problem.m() < most_gaps; --extra) {
    const int p = random.Below(n);
    Gap gap = {p, random.OneIn(2) ? p : random.Below(n), k - 1};
    if (problem.m() > 0 && random.OneIn(2)) gap = random.Pick(problem.gaps);
    gap.b = random.Between(gap.p == gap.q ? 0 : gap.b, k - 1);
    problem.gaps.push_back(gap);
  }
  Scramble(random, problem);
  return problem;
}

}  // namespace

Case MakeCase(Random& random, Shape shape, int k, int n) {
  Case problem = shape(random, k, n);
  Scramble(random, problem);
  return problem;
}

TestCase MakeTestCase(Random& random, Case problem, Aim aim, int queries) {
  QueryMaker maker(problem, aim);
  TestCase test = {std::move(problem), std::vector<Query>(queries)};
  for (Query& query : test.queries) query = maker.Next(random);
  return test;
}

InputFile MakePoint(const TestPoint& point, uint64_t seed,
                    Edition /*edition*/) {
  Random random(seed, point.number);
  const auto size_of = [&](int i) {
    return static_cast<int>(ContestVariables(point.cases, i + 1));
  };
  int64_t variables_left = 0;
  for (int i = 0; i < point.cases; ++i) variables_left += size_of(i);
  const auto shapes = point.k == kMaxK ? absl::MakeConstSpan(kShapesForFive)
                                       : absl::MakeConstSpan(kShapesForLess);
  int queries_left = point.queries;
  int gaps_left = point.property == Property::kA ? 0 : kFewGapsInFile;
  InputFile file = {.point = point.number};
  for (int i = 0; i < point.cases; ++i) {
    const int n = size_of(i);
    const auto queries =
        static_cast<int>(queries_left * int64_t{n} / variables_left);
    queries_left -= queries;
    variables_left -= n;
    if (point.property == Property::kC) {
      file.cases.push_back(MakeTestCase(random, RandomShape(random, point.k, n),
                                        Aim::kUniform, queries));
      continue;
    }
    const int most_gaps = point.property == Property::kNone
                              ? kGapsPerVariable * n
                              : std::min(kFewGaps, gaps_left);
    Case problem = MakeContestCase(random, shapes[i % shapes.size()], point.k,
                                   n, most_gaps);
    gaps_left -= problem.m();
    file.cases.push_back(
        MakeTestCase(random, std::move(problem), Aim::kMixed, queries));
  }
  return file;
}

absl::Status WriteFamily(const Family& family, int k, int n, int64_t queries,
                         uint64_t seed, Edition /*edition*/, Sink& sink) {
  Random random(seed);
  const Case problem = MakeCase(random, family.shape, k, n);
  QueryMaker maker(problem, family.aim);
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

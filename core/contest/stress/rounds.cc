#include "core/contest/stress/rounds.h"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "core/contest/generate/generate.h"
#include "core/contest/stress/fair.h"

namespace qip {
namespace {

constexpr int kTinyRounds = 16;
// Starting a program costs more than this many small cases do.
constexpr int kLeastCases = 60;

// Cases of every family and every k, of up to `largest` variables.
InputFile MakeMixture(Random& random, int largest) {
  const int cases = std::max(kLeastCases, largest);
  InputFile file;
  for (int number = 1; number <= cases; ++number) {
    const Family family = random.Pick(kFamilies);
    const int k = random.Pick(std::array{3, 4, 4, 5, 5, 5, 5, 5});
    const int most =
        std::min(largest, static_cast<int>(ContestVariables(cases, number)));
    const int n = random.Between((most + 1) / 2, most);
    file.cases.push_back(MakeTestCase(random,
                                      MakeCase(random, family.shape, k, n),
                                      Aim::kThorough, 10 + n / 2));
  }
  return file;
}

InputFile MakeExtreme(Random& random, const Family& family) {
  Case problem = MakeCase(random, family.shape, kMaxK, kContestVariables);
  return Padded({.cases = {MakeTestCase(random, std::move(problem),
                                        Aim::kThorough, 1000)}});
}

TestPoint NthHeaviestPoint(int64_t n) {
  auto points = kTestPoints;
  std::ranges::sort(points, std::greater(), [](const TestPoint& point) {
    return std::array{point.cases, point.queries, point.number};
  });
  return points[n % points.size()];
}

}  // namespace

InputFile MakeRound(uint64_t seed, int64_t round) {
  Random random(seed, round);
  const auto any = [&](int most) {
    return static_cast<int>(random.AnyMagnitude(most));
  };
  const auto at = [&](const TestPoint& point) {
    return MakePoint(point, random.Below(UINT64_MAX), kNewestEdition);
  };
  if (round < kTinyRounds)
    return MakeMixture(random, 1 + static_cast<int>(round));
  round -= kTinyRounds;
  if (round < std::ssize(kExtremeFamilies))
    return MakeExtreme(random, kExtremeFamilies[round]);
  round -= std::ssize(kExtremeFamilies);
  // No test point has a lone case, and only that can have all the queries.
  if (round == 0)
    return at({.cases = 1, .k = kMinK, .queries = kContestQueries});
  switch (round % 4) {
    case 1:
      return at(NthHeaviestPoint(round / 4));
    case 2:
      return at({.cases = any(kContestCases),
                 .k = random.Between(kMinK, kMaxK),
                 .queries = 2 * kContestCases});
    default:
      return MakeMixture(random, any(kContestVariables));
  }
}

}  // namespace qip

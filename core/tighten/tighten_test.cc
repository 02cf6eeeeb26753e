#include "core/tighten/tighten.h"

#include <algorithm>
#include <random>

#include "core/testing/definition.h"
#include "core/testing/small_cases.h"
#include "core/tighten/contradiction.h"
#include "gmock/gmock.h"

namespace qip {
namespace {

void ExpectContradiction(const Case& problem) {
  const Contradiction why = FindContradiction(problem);
  int at = why.from;
  int bound = problem.ranges[at].r;
  for (const int j : why.gaps) {
    const Gap gap = problem.gaps[j];
    ASSERT_TRUE(gap.p == at || gap.q == at);
    at = gap.p + gap.q - at;
    bound += gap.b;
  }
  EXPECT_EQ(at, why.to);
  EXPECT_LT(bound, problem.ranges[at].l);
}

TEST(Tighten, AgreesWithEnumeration) {
  std::mt19937_64 random;
  int infeasible = 0;
  for (int round = 0; round < 3000; ++round) {
    Case problem = RandomFeasibleCase(random, 3 + round % 3, 1 + round % 5);
    for (Gap& gap : problem.gaps)
      gap.b = std::min<int>(gap.b, static_cast<int>(random() % 4));
    SCOPED_TRACE(ToText({0, {{problem}}}));
    const std::vector<Sequence> feasible = FeasibleSequences(problem);
    const std::optional<Instance> instance = Tighten(problem);
    ASSERT_EQ(instance.has_value(), !feasible.empty());
    if (!instance) {
      ++infeasible;
      ExpectContradiction(problem);
      continue;
    }
    for (int i = 0; i < problem.n(); ++i) {
      const auto value = [i](const Sequence& x) { return int{x[i]}; };
      const int least = value(std::ranges::min(feasible, {}, value));
      const int most = value(std::ranges::max(feasible, {}, value));
      ASSERT_EQ(instance->ranges[i].l, std::clamp(2, least, most));
      ASSERT_EQ(instance->ranges[i].r, std::clamp(problem.k - 1, least, most));
    }
  }
  EXPECT_GT(infeasible, 50);
}

TEST(Tighten, CarriesABoundAcrossGapsInTheWorstOrder) {
  const Case problem = {
      5, {{1, 1}, {1, 5}, {1, 5}, {5, 5}}, {{2, 3, 1}, {1, 2, 1}, {0, 1, 1}}};
  EXPECT_FALSE(Tighten(problem).has_value());
}

TEST(Contradiction, LeavesOutTheMiddleOfALongChain) {
  Case problem = {3, std::vector<Range>(100, {1, 3})};
  problem.ranges.front() = {1, 1};
  problem.ranges.back() = {2, 3};
  for (int i = 1; i < 100; ++i) problem.gaps.push_back({i, i - 1, 0});
  EXPECT_EQ(
      Describe(problem, FindContradiction(problem),
               [](int) { return std::string(); }),
      "x1 <= 1, so x2 <= 1, so x3 <= 1, so x4 <= 1, so x5 <= 1, ... 91 more "
      "gaps ..., "
      "so x97 <= 1, so x98 <= 1, so x99 <= 1, so x100 <= 1, but x100 >= 2");
}

}  // namespace
}  // namespace qip

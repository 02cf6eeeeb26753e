#include "core/solver.h"

#include <algorithm>
#include <cstdint>
#include <random>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/strategy.h"
#include "core/testing/definition.h"
#include "core/testing/small_cases.h"
#include "core/testing/textbook.h"
#include "core/tighten/tighten.h"
#include "gmock/gmock.h"

namespace qip {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(Solver, DoesWhatItsHeaderShows) {
  const auto solver =
      Solver::Create({.k = 5, .ranges = {{1, 3}, {3, 5}}, .gaps = {{0, 1, 1}}});
  ASSERT_TRUE(solver.ok());
  EXPECT_EQ(solver->Answer({7, 0, 0}), 4'000'007);
  EXPECT_THAT(solver->Witness({7, 0, 0}), ElementsAre(2, 3));
}

// The two references of the other tests are held to the statement here.
TEST(Solver, ExhaustiveAndTextbookFollowTheDefinition) {
  std::mt19937_64 random;
  for (const auto& [problem, queries] : RandomInput(random, 400, 5, 8).cases) {
    const auto exhaustive = Solver::Create(problem, "exhaustive");
    ASSERT_TRUE(exhaustive.ok());
    const std::vector<Sequence> feasible = FeasibleSequences(problem);
    for (const Query& query : queries) {
      int64_t best = 0;
      for (const Sequence& x : feasible)
        best = std::max(best, ScoreByDefinition(x, problem.k, query));
      ASSERT_EQ(exhaustive->Answer(query), best);
      ASSERT_EQ(textbook::Best(textbook::Candidates(problem), problem.k, query),
                best);
    }
  }
}

TEST(Solver, FewGapsAgreesWithTheTextbookOnItsLargestGraphs) {
  std::mt19937_64 random;
  for (int round = 0; round < 300; ++round) {
    Case problem = RandomFeasibleCase(random, 5, 6 + round % 30);
    problem.gaps.resize(std::min(problem.m(), kFewGaps));
    if (round < 2) {  // Ten separate pairs, and one chain.
      problem = {5, std::vector<Range>(30, {1, 5})};
      problem.ranges[28] = {2, 3};
      problem.ranges[29] = {3, 4};
      for (int j = 0; j < kFewGaps; ++j)
        problem.gaps.push_back({j << round, (j << round) + 1, 1});
    }
    const auto solver = Solver::Create(problem, "k5-few-gaps");
    ASSERT_TRUE(solver.ok());
    const auto candidates = textbook::Candidates(problem);
    for (const Query& query : RandomQueries(random, problem, 30)) {
      ASSERT_EQ(solver->Answer(query), textbook::Best(candidates, 5, query));
    }
  }
}

TEST(Solver, IgnoresWeightsThatTheCaseDoesNotHave) {
  EXPECT_EQ(Solver::Create({3, {{3, 3}}})->Answer({1, 20, 300}), 1'000'000);
}

TEST(Solver, RefusesWhatIsNoCase) {
  const auto error = [](Case problem, absl::string_view strategy = "") {
    return std::string(
        Solver::Create(std::move(problem), strategy).status().message());
  };
  EXPECT_THAT(error({6, {{1, 1}}}), HasSubstr("k must be"));
  EXPECT_THAT(error({5}), HasSubstr("n must be"));
  EXPECT_THAT(error({4, {{1, 5}}}), HasSubstr("ranges[0]"));
  EXPECT_THAT(error({4, {{1, 4}}, {{0, 1, 0}}}), HasSubstr("gaps[0]"));
  EXPECT_EQ(error({4, {{1, 1}, {3, 4}}, {{0, 1, 1}}}),
            "infeasible: x1 <= 1, so x2 <= 2, but x2 >= 3");
  EXPECT_THAT(error({4, {{1, 1}}}, "k5-general"), HasSubstr("does not apply"));
  EXPECT_THAT(error({4, {{1, 1}}}, "best"), HasSubstr("no strategy is named"));
}

TEST(Dispatcher, PicksByMeasuredProperties) {
  const auto pick = [](int k, int gaps, int b, int n = 64) {
    Case problem = {k, std::vector<Range>(n, {1, static_cast<int8_t>(k)})};
    for (int j = 0; j < gaps; ++j) problem.gaps.push_back({j, j + 1, b});
    return PickStrategy(Tighten(problem).value_or(Instance()))->name;
  };
  EXPECT_EQ(pick(3, 5, 1), "k3-closed-form");
  EXPECT_EQ(pick(4, 0, 1), "k4-min-cut");
  EXPECT_EQ(pick(5, 0, 1), "k5-unconstrained");
  EXPECT_EQ(pick(5, 10, 0), "k5-few-gaps");
  EXPECT_EQ(pick(5, 10, 1), "k5-bitset");  // Too slow to enumerate.
  EXPECT_EQ(pick(5, 11, 0), "k5-bitset");
  EXPECT_EQ(pick(5, 11, 0, 65), "k5-general");
}

TEST(Registry, RefusesASecondStrategyOfOneName) {
  EXPECT_THROW(RegisterStrategy({.name = "k5-general"}), std::logic_error);
}

}  // namespace
}  // namespace qip

#include "core/cut/parametric.h"

#include <algorithm>
#include <atomic>
#include <random>

#include "core/testing/definition.h"
#include "core/testing/textbook.h"
#include "core/tighten/tighten.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

// Large enough to be renumbered and shared among threads.
Case LargeCase() {
  constexpr int kSize = 10'000;
  std::mt19937_64 random;
  Case problem = {5};
  for (int i = 0; i < kSize; ++i) {
    const bool low = i % (2 + 4 * i / kSize) == 0;
    problem.ranges.push_back(low ? Range{2, 3} : Range{3, 4});
    for (int j = 0; j < 12 && low; ++j) {
      problem.gaps.push_back(
          {i, static_cast<int>((i + random() % 300) % kSize), 1});
    }
  }
  return problem;
}

// Also checks the witnesses and the progress.
std::vector<Counts> FindCandidates(const Case& problem, int threads) {
  const Instance instance = Tighten(problem).value_or(Instance());
  const Conflicts conflicts = FindConflicts(instance);
  EXPECT_GT(conflicts.graph.size, 8192);
  std::atomic<double> done = 0;
  const Context context = {threads, [&done](double share) { done = share; }};
  const Solution solution = WalkHull(instance, conflicts.nodes_of,
                                     FindTrades(conflicts.graph, context));
  EXPECT_EQ(done, 1);
  for (int i = 0; i < std::ssize(solution.candidates); ++i) {
    const Sequence witness = solution.witness(i);
    EXPECT_TRUE(Satisfies(witness, problem));
    EXPECT_EQ(CountValues(witness), solution.candidates[i]);
  }
  return solution.candidates;
}

TEST(Parametric, GivesOneHullOnAnyNumberOfThreads) {
  const Case problem = LargeCase();
  EXPECT_EQ(FindCandidates(problem, 5), FindCandidates(problem, 1));
}

TEST(Parametric, ProgressRisesWithEveryEarlyCut) {
  const Instance instance = Tighten(LargeCase()).value_or(Instance());
  std::vector<double> shares;
  FindTrades(FindConflicts(instance).graph,
             {1, [&shares](double share) { shares.push_back(share); }});
  ASSERT_GE(shares.size(), 2);
  EXPECT_GT(shares[0], 0.01);
  EXPECT_GT(shares[1], shares[0] + 0.01);
  EXPECT_TRUE(std::ranges::is_sorted(shares));
}

TEST(Parametric, AgreesWithTheTextbook) {
#ifdef QIPCTL_SANITIZE
  GTEST_SKIP() << "the textbook would take minutes";
#endif
  const Case problem = LargeCase();
  const std::vector<textbook::Histogram> expected =
      textbook::Candidates(problem);
  const std::vector<Counts> candidates = FindCandidates(problem, 2);
  for (int64_t v = 0; v <= 1000; ++v) {
    const Query query = {v * 1'000'000'000, 0, (1000 - v) * 1'000'000'000};
    int64_t best = 0;
    for (const Counts& counts : candidates)
      best = std::max(best, Score(counts, query));
    ASSERT_EQ(best, textbook::Best(expected, 5, query));
  }
}

}  // namespace
}  // namespace qip

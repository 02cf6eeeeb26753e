#include "core/contest/stress/shrinker.h"

#include <algorithm>

#include "core/contest/stress/inputs.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

InputFile LargeTrial() {
  Random random(1);
  return MakeTrial(random, 25);
}

TEST(Shrink, LeavesOnlyWhatTheFailureNeeds) {
  const auto has_tie = [](const TestCase& test) {
    return std::ranges::any_of(test.problem.gaps, [](Gap gap) {
      return gap.b == 0 && gap.p != gap.q;
    });
  };
  const InputFile small =
      Shrink(LargeTrial(), {.fails = true}, [&](const InputFile& file, bool) {
        EXPECT_TRUE(std::ranges::all_of(file.cases, IsFair));
        return Attempt{.fails = std::ranges::any_of(file.cases, has_tie)};
      });
  ASSERT_EQ(small.cases.size(), 1);
  EXPECT_EQ(small.cases[0].problem.n(), 2);
  EXPECT_EQ(small.cases[0].problem.m(), 1);
  EXPECT_EQ(small.cases[0].queries, std::vector<Query>(1));
}

TEST(Shrink, KeepsTwoCasesIfOneDoesNotFail) {
  const InputFile small =
      Shrink(LargeTrial(), {.fails = true}, [](const InputFile& file, bool) {
        return Attempt{.fails = file.cases.size() > 1};
      });
  ASSERT_EQ(small.cases.size(), 2);
  EXPECT_EQ(small.cases[0].problem.n() + small.cases[1].problem.n(), 2);
}

TEST(Shrink, StopsWhenTold) {
  int attempts = 0;
  const InputFile same =
      Shrink(LargeTrial(), {.fails = true}, [&](const InputFile&, bool) {
        ++attempts;
        return Attempt{.give_up = true};
      });
  EXPECT_EQ(attempts, 1);
  EXPECT_TRUE(same == LargeTrial());
}

TEST(Trials, AreFairUpToContestSize) {
  Random random(2);
  int largest = 0;
  for (int round = 0; round < 61; ++round) {
    for (const TestCase& test : MakeTrial(random, round).cases) {
      ASSERT_TRUE(IsFair(test));
      largest = std::max(largest, test.problem.n());
    }
  }
  EXPECT_GT(largest, 300);
}

}  // namespace
}  // namespace qip

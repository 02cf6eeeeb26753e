#include "core/contest/generate/generate.h"

#include <set>

#include "core/solve/solve_stream.h"
#include "core/solve/solved_case.h"
#include "core/testing/textbook.h"
#include "core/tighten/tighten.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

TEST(Families, AreFeasibleAndWithinBoundsAtEverySize) {
  Random random(1);
  for (const Family& family : kFamilies) {
    for (int n = 1; n <= 45; ++n) {
      const int k = kMinK + n % 3;
      const TestCase test = MakeTestCase(
          random, MakeCase(random, family.shape, k, n), family.aim, 30);
      SCOPED_TRACE(ToText({0, {test}}));
      ASSERT_EQ(test.problem.n(), n);
      ASSERT_LE(test.problem.m(), 3 * n);
      for (const Gap& gap : test.problem.gaps) ASSERT_LT(gap.b, k);
      ASSERT_EQ(SolveText(ToText({0, {test}})).value_or("refused"),
                textbook::Answers({0, {test}}));
    }
  }
}

TEST(Families, AreSolvedAsTheTextbookDoesAtContestSize) {
  Random random(2);
  InputFile file;
  for (const Family& family : kFamilies) {
    file.cases.push_back(MakeTestCase(
        random, MakeCase(random, family.shape, 5, 600), Aim::kMixed, 300));
  }
  EXPECT_TRUE(SolveText(ToText(file), {.strategy = FindStrategy("k5-general")})
                  .value_or("") == textbook::Answers(file));
}

TEST(Queries, GiveEveryCandidateAWinOfItsOwn) {
  Random random(3);
  for (const Family& family : kFamilies) {
    for (const int k : {4, 5}) {
      const TestCase test = MakeTestCase(
          random, MakeCase(random, family.shape, k, 600), Aim::kMixed, 80);
      const auto solved = SolvedCase::Create(
          std::make_shared<LoadedCase>(LoadedCase{test.problem}));
      ASSERT_TRUE(solved.ok());
      std::set<int> winners;
      for (const Query& query : test.queries)
        winners.insert((*solved)->envelope().Best(query));
      EXPECT_EQ(winners.size(), (*solved)->candidates().size()) << family.name;
    }
  }
}

TEST(Queries, OnBordersLeaveAHairBetweenTheBestTwo) {
  Random random(4);
  const TestCase test = MakeTestCase(random, MakeCase(random, BigHull, 5, 100),
                                     Aim::kBorders, 200);
  int close = 0;
  for (const Query& query : test.queries) {
    std::multiset<int64_t, std::greater<>> scores;
    for (const auto& histogram : textbook::Candidates(test.problem)) {
      scores.insert(textbook::Value(histogram, 5, query));
    }
    close += *scores.begin() - *std::next(scores.begin()) < 200 ? 1 : 0;
  }
  EXPECT_GT(close, 100);
}

}  // namespace
}  // namespace qip

#include "core/contest/generate/generate.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <memory>
#include <numeric>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/contest/rules/rules.h"
#include "core/contest/testing/wrong_solutions.h"
#include "core/solve/solve_stream.h"
#include "core/solve/solved_case.h"
#include "core/testing/textbook.h"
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
          random, MakeCase(random, family.shape, k, 600), Aim::kMixed, 90);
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

// The most sides that n variables can make: one of slope a / b needs max(a, b)
// of them, so the fractions with the smallest terms go first.
size_t MostSides(int n) {
  size_t sides = 0;
  for (int larger = 1; larger <= n; ++larger) {
    for (int a = 0; a <= larger; ++a) {
      for (int b = 0; b <= larger; ++b) {
        if (std::max(a, b) < larger || std::gcd(a, b) > 1 || larger > n)
          continue;
        n -= larger;
        ++sides;
      }
    }
  }
  return sides;
}

TEST(Extremes, NoHullIsLongerThanTheLongest) {
  Random random(5);
  for (const int n : {3, 10, 47, 150, 600}) {
    const Case problem = MakeCase(random, LongestHull, 5, n);
    EXPECT_EQ(textbook::Hull(textbook::Narrow(problem)).size(),
              MostSides(n) + 1);
  }
}

TEST(Extremes, EveryGapIsDistinctAndBindsAmongTheMostArcs) {
  Random random(6);
  const Case problem = textbook::Narrow(MakeCase(random, MostArcs, 5, 600));
  std::set<std::pair<int, int>> arcs;
  for (const auto [p, q, b] : problem.gaps) {
    ASSERT_EQ(b, 1);
    for (const auto& [low, high] : {std::pair(p, q), std::pair(q, p)}) {
      if (problem.ranges[low].l == 2 && problem.ranges[high].r == 4)
        arcs.emplace(low, high);
    }
  }
  EXPECT_GT(arcs.size(), 2 * 1800 * 0.95);
  EXPECT_GE(textbook::Hull(problem).size(), 70);
}

TEST(Extremes, AChainTakesARoundForEachLink) {
  Random random(7);
  for (const int k : {3, 4, 5}) {
    for (const auto& [n, links] : {std::pair(18, 17), std::pair(100, 97)}) {
      Case backward = MakeCase(random, RisingChain, k, n);
      std::ranges::reverse(backward.gaps);
      for (const Case& problem :
           {MakeCase(random, FallingChain, k, n), backward}) {
        EXPECT_NE(textbook::Narrow(problem, links - 1),
                  textbook::Narrow(problem));
      }
    }
  }
}

// The second edition's files for one seed, made once.
const std::vector<InputFile>& Suite() {
  static const auto* const suite = [] {
    auto* const files = new std::vector<InputFile>;
    for (const TestPoint& point : kTestPoints)
      files->push_back(MakePoint(point, 8, Edition::kSecond));
    return files;
  }();
  return *suite;
}

// Checks that `file` keeps the rules and has all the cases and queries allowed.
void ExpectFull(const TestPoint& point, const InputFile& file) {
  ASSERT_EQ(file.cases.size(), point.cases);
  Rules rules(&point, point.cases,
              [](auto, const std::string& rule) { ADD_FAILURE() << rule; });
  int64_t queries = 0;
  for (const auto& [problem, asked] : file.cases) {
    rules.Add({problem.k, problem.n(), problem.m(), std::ssize(asked)});
    EXPECT_FALSE(HasTooWideGap(problem));
    queries += std::ssize(asked);
  }
  EXPECT_EQ(queries, point.queries);
}

TEST(SecondEdition, ReachesBothEndsOfTheSizesAtEachPoint) {
  for (const TestPoint& point : kTestPoints) {
    SCOPED_TRACE(point.number);
    const InputFile& file = Suite()[point.number - 1];
    ExpectFull(point, file);
    const auto& [largest, queries] = file.cases[0];
    EXPECT_EQ(largest.n(), point.cases);
    EXPECT_EQ(largest.m(), ContestGaps(point.property, point.cases));
    EXPECT_GT(queries.size(), point.queries * 2 / 3);
    int gaps = 0;
    bool least = false;
    for (const auto& [problem, asked] : file.cases) {
      gaps += problem.m();
      least |= problem.n() == 1 && problem.m() == 0 && asked.size() == 1;
    }
    EXPECT_TRUE(least);
    EXPECT_TRUE(point.property != Property::kB || gaps == 200) << gaps;
  }
}

TEST(SecondEdition, AsksForEveryMixOfTheLeastAndTheLargestWeight) {
  for (const TestPoint& point : kTestPoints) {
    std::set<Query> mixes;
    for (const Query& v : Suite()[point.number - 1].cases[0].queries) {
      if ((v[0] % kMaxWeight | v[1] % kMaxWeight | v[2] % kMaxWeight) == 0)
        mixes.insert(v);
    }
    EXPECT_EQ(mixes.size(),
              point.property == Property::kC ? 0 : 1 << (point.k - 2));
  }
}

TEST(SecondEdition, FillsAMadeUpPointOfAnySize) {
  for (int cases = 1; cases <= 40; ++cases) {
    for (const int queries : {cases, cases + 1, 9 * cases}) {
      const TestPoint point = {0, cases, kMinK + cases % 3, queries};
      const InputFile file = MakePoint(point, cases, Edition::kSecond);
      ExpectFull(point, file);
      EXPECT_EQ(SolveText(ToText(file)).value_or("refused"),
                textbook::Answers(file));
    }
  }
}

#ifndef QIPCTL_SANITIZE
TEST(SecondEdition, FailsEveryWrongSolution) {
  for (const Submission& solution : WrongSolutions()) {
    // The points that are quickest to solve come first.
    EXPECT_TRUE(std::ranges::any_of(
        std::array{5, 8, 2, 4, 13, 21, 22},
        [&](int point) { return Fails(solution, Suite()[point - 1]); }))
        << solution.name;
  }
}

TEST(SecondEdition, GivesAShortcutNoPointThatItHasNotEarned) {
  const std::pair<const char*, std::vector<int>> kFailsAt[] = {
      {"wide-gaps-ignored", {5, 14}},    {"last-gap-wins", {1, 3, 5, 14}},
      {"short-tightening", {2, 4, 20}},  {"corners-only", {5, 11, 14, 17}},
      {"short-hull", {20, 21}},          {"no-middle", {5, 11, 14}},
      {"linear-choice", {3, 5, 11, 14}}, {"unimodal", {6, 11, 14}},
      {"int-pairs", {2, 4, 9, 11}}};
  for (const auto& [name, points] : kFailsAt) {
    for (const int point : points) {
      EXPECT_TRUE(Fails(FindWrongSolution(name).value(), Suite()[point - 1]))
          << name << " passes point " << point;
    }
  }
}
#endif

}  // namespace
}  // namespace qip

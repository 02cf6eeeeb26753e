// The inputs here are written for the purpose, and owe nothing to the
// generator that the wrong solutions are a measure of.

#include "core/contest/testing/wrong_solutions.h"

#include <cstdint>
#include <map>
#include <numeric>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/contest/validate/validation.h"
#include "core/testing/small_cases.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

// Adds a chain of variables with gaps of `b`, and returns its first.
int AddChain(Case& problem, int length, Range range, int b) {
  const int first = problem.n();
  problem.ranges.resize(first + length, range);
  for (int i = first + 1; i < first + length; ++i)
    problem.gaps.push_back({i - 1, i, b});
  return first;
}

// A choice between so many 2s and so many 4s.
void AddTrade(Case& problem, int twos, int fours) {
  problem.gaps.push_back({AddChain(problem, twos, {2, 3}, 0),
                          AddChain(problem, fours, {3, 4}, 0), 1});
}

// The case, then as many of one fixed variable as allow it to have 600.
InputFile Padded(Case problem, std::vector<Query> queries) {
  InputFile file = {.cases = {{std::move(problem), std::move(queries)}}};
  file.cases.resize(600, {{5, {{3, 3}}}, {{}}});
  return file;
}

std::vector<Query> AllSlopes(int most, int64_t unit) {
  std::vector<Query> queries;
  for (int twos = 1; twos <= most; ++twos) {
    for (int fours = 1; fours <= most; ++fours)
      queries.push_back({twos * unit, 0, fours * unit});
  }
  return queries;
}

InputFile SmallCases() {
  std::mt19937_64 random(1);
  return RandomInput(random, 600, 18, 20);
}

InputFile Star() {
  Case problem = {5, std::vector<Range>(600, {2, 4})};
  for (int i = 0; i < 1800; ++i) problem.gaps.push_back({0, i % 600, 1});
  return Padded(problem, {{kMaxWeight, 0, 0}});
}

// The last variable fixes all, and each round takes the news one step.
InputFile BackwardChain() {
  Case problem = {5};
  AddChain(problem, 600, {2, 4}, 0);
  problem.ranges.back() = {3, 3};
  return Padded(problem, {{kMaxWeight, 0, 0}});
}

InputFile LongHull() {
  Case problem = {5};
  for (int sum = 2; sum <= 14; ++sum) {
    for (int twos = 1; twos < sum && problem.n() + sum <= 600; ++twos) {
      if (std::gcd(twos, sum) == 1) AddTrade(problem, twos, sum - twos);
    }
  }
  std::vector<Query> queries = AllSlopes(30, 30'000'000'000);
  for (const Query& query : AllSlopes(30, 50'000'000)) queries.push_back(query);
  return Padded(problem, queries);
}

// Only slopes between 29/30 and 30/31 find the vertex between the two.
InputFile CloseSlopes() {
  Case problem = {5};
  AddTrade(problem, 29, 30);
  AddTrade(problem, 30, 31);
  return Padded(problem, {{kMaxWeight, 0, 59 * kMaxWeight / 61}});
}

InputFile HeavyConflict() {
  Case problem = {5};
  AddTrade(problem, 300, 300);
  return Padded(problem, {{kMaxWeight, 0, kMaxWeight}});
}

InputFile NearTie() {
  return Padded({5, {{2, 4}}}, {{kMaxWeight - 1, 0, kMaxWeight}});
}

InputFile ManyQueries() {
  return Padded({5, {{2, 4}}}, std::vector<Query>(300'000 - 599));
}

InputFile ManyGaps() {
  const Case problem = {3, std::vector<Range>(18, {1, 3}),
                        std::vector<Gap>(54, {0, 1, 2})};
  return {.cases = std::vector<TestCase>(600, {problem, {{}}})};
}

// The solutions that small random cases do not show up.
const std::map<absl::string_view, InputFile (*)()> kAimed = {
    {"small-n", Star},
    {"small-m", Star},
    {"small-degree", Star},
    {"small-nodes", Star},
    {"small-arcs", Star},
    {"int-pairs", Star},
    {"largest-weight", Star},
    {"small-group", BackwardChain},
    {"small-queue", BackwardChain},
    {"short-tightening", BackwardChain},
    {"tightening-100", BackwardChain},
    {"tightening-500", BackwardChain},
    {"small-hull", LongHull},
    {"short-hull", LongHull},
    {"random-slopes", LongHull},
    {"near-tangent", LongHull},
    {"small-slopes", CloseSlopes},
    {"infinity-1000", HeavyConflict},
    {"infinity-32767", HeavyConflict},
    {"float-choice", NearTie},
    {"double-epsilon", NearTie},
    {"small-q", ManyQueries},
    {"small-total-q", ManyQueries},
    {"stale-gap-count", ManyGaps},
};

TEST(WrongSolutions, EachFailsOnAValidInput) {
  ASSERT_GE(WrongSolutions().size(), 25);
  for (const Submission& solution : WrongSolutions()) {
    const auto aimed = kAimed.find(solution.name);
    const InputFile file =
        aimed == kAimed.end() ? SmallCases() : aimed->second();
    const std::string text = ToText(file);
    StringSource source("input", text);
    EXPECT_TRUE(Validate(source, nullptr).value().valid()) << solution.name;
    EXPECT_TRUE(Fails(solution, file)) << solution.name;
  }
}

TEST(WrongSolutions, EachPassesAnEasyInput) {
  const Case problem = {5, {{1, 3}, {3, 5}}, {{0, 1, 1}, {0, 1, 1}}};
  for (Submission solution : WrongSolutions()) {
    EXPECT_EQ(solution.Solve({problem, {{70, 0, 0}}}),
              std::vector<int64_t>{4'000'070})
        << solution.name;
  }
}

}  // namespace
}  // namespace qip

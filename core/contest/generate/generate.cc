#include "core/contest/generate/generate.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "core/contest/generate/plan.h"
#include "core/contest/generate/recipe.h"
#include "core/io/status.h"

namespace qip {
namespace {

// The case that follows `before` in a file, within what the point still allows.
Case MakeNextCase(Random& random, const TestPoint& point, Edition edition,
                  const std::vector<TestCase>& before) {
  const auto i = static_cast<int>(before.size());
  const auto n = static_cast<int>(ContestVariables(point.cases, i + 1));
  auto most_gaps = static_cast<int>(ContestGaps(point.property, n));
  if (point.property == Property::kB) {
    int left = kFewGapsInFile;
    for (const TestCase& test : before) left -= test.problem.m();
    most_gaps = std::min(most_gaps, left);
  }
  return FollowRecipe(random, PlanCase(point, i, edition), point, n, most_gaps);
}

std::vector<Query> MakeQueries(Random& random, QueryMaker maker, int count) {
  std::vector<Query> queries(count);
  for (Query& query : queries) query = maker.Next(random);
  return queries;
}

// Each case has queries in proportion to its variables.
std::vector<TestCase> FirstEdition(Random& random, const TestPoint& point) {
  const Aim aim = point.property == Property::kC ? Aim::kUniform : Aim::kMixed;
  int64_t variables = 0;
  for (int i = 0; i < point.cases; ++i)
    variables += ContestVariables(point.cases, i + 1);
  int64_t queries = point.queries;
  std::vector<TestCase> cases;
  for (int i = 0; i < point.cases; ++i) {
    Case problem = MakeNextCase(random, point, Edition::kFirst, cases);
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
  std::vector<TestCase> cases;
  std::vector<QueryMaker> aimed;
  std::vector<int> needs;
  for (int i = 0; i < point.cases; ++i) {
    Case problem = MakeNextCase(random, point, Edition::kSecond, cases);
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

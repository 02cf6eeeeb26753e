#include <cstdint>
#include <random>

#include "core/solver.h"
#include "core/testing/definition.h"
#include "core/testing/small_cases.h"
#include "core/testing/textbook.h"
#include "gtest/gtest.h"
#include "strategies/conformance.h"

namespace qip {
namespace {

TEST(K5Bitset, Conforms) { ExpectConforms("k5-bitset"); }

// Every range holds 3, so any gaps are feasible.
Case Tangle(std::mt19937_64& random, int n) {
  constexpr Range kRanges[] = {{2, 3}, {3, 4}, {1, 5}};
  const auto variable = [&] { return static_cast<int>(random() % n); };
  Case problem = {5};
  while (problem.n() < n) problem.ranges.push_back(kRanges[random() % 3]);
  for (int m = 3 * variable(); m > 0; --m) {
    problem.gaps.push_back({variable(), variable(), int{random() % 16 != 0}});
  }
  return problem;
}

TEST(K5Bitset, AgreesWithTheTextbookUpToAFullWord) {
  std::mt19937_64 random;
  for (int round = 0; round < 400; ++round) {
    const Case problem = Tangle(random, 64 - round % 50);
    const auto solver = Solver::Create(problem, "k5-bitset");
    ASSERT_TRUE(solver.ok()) << solver.status();
    const auto expected = textbook::Candidates(problem);
    for (const Query& query : RandomQueries(random, problem, 30)) {
      const int64_t best = textbook::Best(expected, 5, query);
      ASSERT_EQ(solver->Answer(query), best) << "round " << round;
      ASSERT_TRUE(Satisfies(solver->Witness(query), problem));
      ASSERT_EQ(Score(CountValues(solver->Witness(query)), query), best);
    }
  }
}

}  // namespace
}  // namespace qip

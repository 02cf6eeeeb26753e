#include "strategies/conformance.h"

#include <cstdint>
#include <random>
#include <vector>

#include "core/solver.h"
#include "core/strategy.h"
#include "core/testing/definition.h"
#include "core/testing/small_cases.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

#ifdef QIPCTL_SANITIZE
constexpr int kLargestEnumerated = 2;
constexpr int kRandomCases = 500;
#else
constexpr int kLargestEnumerated = 3;
constexpr int kRandomCases = 6000;
#endif

class Suite {
 public:
  explicit Suite(absl::string_view strategy) : strategy_(strategy) {}

  int compared() const { return compared_; }

  void Check(const Case& problem) {
    if (failed_) return;
    const auto solver = Solver::Create(problem, strategy_);
    if (!solver.ok()) return;
    const auto reference = Solver::Create(problem, "exhaustive");
    ASSERT_TRUE(reference.ok()) << reference.status();
    ++compared_;
    for (const Query& query : RandomQueries(random_, problem, 24)) {
      const int64_t answer = solver->Answer(query);
      const Sequence witness = solver->Witness(query);
      failed_ = true;
      const auto input = [&] { return ToText({0, {{problem, {query}}}}); };
      ASSERT_EQ(answer, reference->Answer(query)) << input();
      ASSERT_TRUE(Satisfies(witness, problem)) << input();
      ASSERT_EQ(ScoreByDefinition(witness, problem.k, query), answer)
          << input();
      failed_ = false;
    }
  }

 private:
  absl::string_view strategy_;
  std::mt19937_64 random_;
  int compared_ = 0;
  bool failed_ = false;
};

}  // namespace

void ExpectConforms(absl::string_view strategy) {
  ASSERT_NE(FindStrategy(strategy), nullptr) << strategy << " is not linked";
  Suite suite(strategy);
  std::mt19937_64 random;
  for (int k = kMinK; k <= kMaxK; ++k) {
    for (int n = 1; n <= kLargestEnumerated; ++n) {
      ForEachTinyCase(k, n, [&](const Case& problem) { suite.Check(problem); });
    }
    for (int i = 0; i < kRandomCases; ++i) {
      suite.Check(RandomFeasibleCase(random, k, 1 + i % 8));
    }
  }
  EXPECT_GT(suite.compared(), 0) << strategy << " applies to no small case";
}

}  // namespace qip

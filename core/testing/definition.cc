#include "core/testing/definition.h"

#include <cstddef>
#include <cstdlib>

namespace qip {

bool Satisfies(const Sequence& x, const Case& problem) {
  if (x.size() != problem.ranges.size()) return false;
  for (size_t i = 0; i < x.size(); ++i) {
    if (x[i] < problem.ranges[i].l || x[i] > problem.ranges[i].r) return false;
  }
  for (const auto [p, q, b] : problem.gaps) {
    if (std::abs(x[p] - x[q]) > b) return false;
  }
  return true;
}

int64_t ScoreByDefinition(const Sequence& x, int k, const Query& query) {
  int64_t score = 0;
  for (const int8_t a : x) {
    if (a > 1 && a < k) score += query[a - 2];
    for (const int8_t b : x) score += std::abs(a - b) <= 1 ? 1'000'000 : 0;
  }
  return score;
}

std::vector<Sequence> FeasibleSequences(const Case& problem) {
  int total = 1;
  for (int i = 0; i < problem.n(); ++i) total *= problem.k;
  std::vector<Sequence> feasible;
  Sequence x(problem.n());
  for (int code = 0; code < total; ++code) {
    for (int i = 0, rest = code; i < problem.n(); ++i, rest /= problem.k) {
      x[i] = static_cast<int8_t>(1 + rest % problem.k);
    }
    if (Satisfies(x, problem)) feasible.push_back(x);
  }
  return feasible;
}

}  // namespace qip

// Tries every sequence of the case as it was given, relying on no theory beyond
// this: W depends on the counts alone. The other strategies are held to it.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <utility>
#include <vector>

#include "core/strategy.h"

namespace qip {
namespace {

// Room for any ten variables.
constexpr int64_t kMostSequences = 10'000'000;
constexpr int kMostVariables = 64;
constexpr int kMostGaps = 1000;

bool IsTiny(const Instance& instance) {
  const Case& problem = *instance.original;
  if (problem.n() > kMostVariables || problem.m() > kMostGaps) return false;
  int64_t sequences = 1;
  for (const auto [l, r] : problem.ranges) {
    sequences *= r - l + 1;
    if (sequences > kMostSequences) return false;
  }
  return true;
}

// Steps `x` on like an odometer. Returns false after the last sequence.
bool Advance(const Case& problem, Sequence& x) {
  for (int i = 0; i < problem.n(); ++i) {
    if (++x[i] <= problem.ranges[i].r) return true;
    x[i] = problem.ranges[i].l;
  }
  return false;
}

Solution Solve(const Instance& instance, const Context& /*context*/) {
  const Case& problem = *instance.original;
  Sequence x;
  for (const Range range : problem.ranges) x.push_back(range.l);
  const auto holds = [&x](const Gap& gap) {
    return std::abs(x[gap.p] - x[gap.q]) <= gap.b;
  };
  std::map<Counts, Sequence> found;
  do {
    if (std::ranges::all_of(problem.gaps, holds)) {
      found.try_emplace(CountValues(x), x);
    }
  } while (Advance(problem, x));

  std::vector<Counts> candidates;
  std::vector<Sequence> sequences;
  for (auto& [counts, sequence] : found) {
    candidates.push_back(counts);
    sequences.push_back(std::move(sequence));
  }
  return {std::move(candidates),
          [sequences = std::move(sequences)](int i) { return sequences[i]; }};
}

QIP_REGISTER_STRATEGY({
    .name = "exhaustive",
    .description = "tiny cases (10^7 sequences, n <= 64, m <= 1000): tries all",
    .applies = IsTiny,
    .volunteers = [](const Instance&) { return false; },
    .solve = Solve,
});

}  // namespace
}  // namespace qip

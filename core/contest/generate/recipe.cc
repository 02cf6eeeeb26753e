#include "core/contest/generate/recipe.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace qip {
namespace {

// How many of the n variables the shape takes. Few gaps go where they interact.
int CountShaped(Random& random, const Recipe& recipe, int n, int most_gaps) {
  if (recipe.variables == Recipe::kMostly) {
    const int shaped =
        std::clamp(n - random.Below(n / 8 + 2), 1, most_gaps + 1);
    return most_gaps > 0 ? shaped : 0;
  }
  if (most_gaps == 0) return n;
  // A chain must be whole. The others' first gaps are their best.
  return std::min(n, IsOrdered(recipe.shape) ? most_gaps + 1 : 2 * most_gaps);
}

// Adds loops, repeats that are no tighter, and gaps of k - 1 until there are m.
void Pad(Random& random, Case& problem, int m) {
  const int widest = problem.k - 1;
  while (problem.m() < m) {
    const int p = random.Below(problem.n());
    Gap gap = {p, random.OneIn(2) ? p : random.Below(problem.n()), widest};
    if (problem.m() > 0 && random.OneIn(2)) gap = random.Pick(problem.gaps);
    gap.b = random.Between(gap.p == gap.q ? 0 : gap.b, widest);
    problem.gaps.push_back(gap);
  }
}

}  // namespace

Case FollowRecipe(Random& random, const Recipe& recipe, const TestPoint& point,
                  int n, int most_gaps) {
  const int k = point.k;
  if (recipe.variables == Recipe::kOne) n = 1;
  if (recipe.variables == Recipe::kFew) n = random.Between(1, std::min(n, 4));
  most_gaps = recipe.gaps == Recipe::kNone
                  ? 0
                  : std::min(most_gaps, kGapsPerVariable * n);
  if (point.property == Property::kC) {
    if (recipe.variables == Recipe::kMostly) return RandomShape(random, k, n);
    Case problem = FullRandom(random, k, n);
    problem.gaps.resize(most_gaps);
    return problem;
  }
  const int shaped = CountShaped(random, recipe, n, most_gaps);
  Case problem = shaped > 0 ? recipe.shape(random, k, shaped) : Case{k};
  problem.gaps.resize(std::min(problem.m(), most_gaps));
  while (problem.n() < n) problem.ranges.push_back(RandomRange(random, k));
  if (recipe.gaps == Recipe::kSome)
    most_gaps = std::min(most_gaps, problem.m() + random.Below(n / 3 + 2));
  if (recipe.gaps != Recipe::kOwn) Pad(random, problem, most_gaps);
  if (!IsOrdered(recipe.shape)) Scramble(random, problem);
  return problem;
}

void Scramble(Random& random, Case& problem) {
  std::vector<int> name(problem.n());
  std::iota(name.begin(), name.end(), 0);
  random.Shuffle(name);
  const std::vector<Range> ranges = problem.ranges;
  for (int i = 0; i < problem.n(); ++i) problem.ranges[name[i]] = ranges[i];
  for (Gap& gap : problem.gaps) {
    gap = {name[gap.p], name[gap.q], gap.b};
    if (random.OneIn(2)) std::swap(gap.p, gap.q);
  }
  random.Shuffle(problem.gaps);
}

}  // namespace qip

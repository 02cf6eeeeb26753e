#include "core/tighten.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace qip {
namespace {

// Union-find in which a parent never comes after its child.
std::vector<int> FindLeaders(const Case& problem) {
  std::vector<int> parent(problem.ranges.size());
  std::iota(parent.begin(), parent.end(), 0);
  const auto find = [&parent](int i) {
    while (parent[i] != i) i = parent[i] = parent[parent[i]];
    return i;
  };
  for (const Gap& gap : problem.gaps) {
    if (gap.b != 0) continue;
    const int p = find(gap.p);
    const int q = find(gap.q);
    parent[std::max(p, q)] = std::min(p, q);
  }
  for (int& up : parent) up = parent[up];
  return parent;
}

// The part of `range` within b of some value of `other`.
Range Within(Range range, Range other, int b) {
  return {static_cast<int8_t>(std::max<int>(range.l, other.l - b)),
          static_cast<int8_t>(std::min<int>(range.r, other.r + b))};
}

// Keeps the gaps that some values in the ranges would break. Gaps are in no
// order, so a branch here would be mispredicted half of the time.
void KeepBinding(const std::vector<Range>& ranges, std::vector<Gap>& gaps) {
  size_t kept = 0;
  for (const Gap gap : gaps) {
    const Range p = ranges[gap.p];
    const Range q = ranges[gap.q];
    const int reach = gap.p == gap.q ? 0 : std::max(p.r - q.l, q.r - p.l);
    gaps[kept] = gap;
    kept += reach > gap.b ? 1 : 0;
  }
  gaps.resize(kept);
}

}  // namespace

std::optional<Instance> Tighten(const Case& problem) {
  Instance instance = {.original = &problem,
                       .k = problem.k,
                       .ranges = problem.ranges,
                       .leader = FindLeaders(problem),
                       .gaps = problem.gaps};
  auto& [original, k, ranges, leader, gaps] = instance;
  for (int i = 0; i < problem.n(); ++i) {
    ranges[leader[i]] = Within(ranges[leader[i]], ranges[i], 0);
  }
  for (Gap& gap : gaps) gap = {leader[gap.p], leader[gap.q], gap.b};

  // Between groups a bound weakens by at least 1 with each gap that it
  // crosses, so it says nothing beyond k - 2 gaps: that many sweeps do.
  for (int sweep = 0; sweep < k - 2; ++sweep) {
    KeepBinding(ranges, gaps);
    for (const auto [p, q, b] : gaps) {
      const Range before = ranges[p];
      ranges[p] = Within(before, ranges[q], b);
      ranges[q] = Within(ranges[q], before, b);
    }
  }

  const Range inner = {2, static_cast<int8_t>(k - 1)};
  for (int i = 0; i < problem.n(); ++i) {
    const Range range = ranges[leader[i]];
    if (range.l > range.r) return std::nullopt;
    // Only a variable that is forced to be 1 or k keeps that value.
    ranges[i] = {std::min(std::max(range.l, inner.l), range.r),
                 std::max(std::min(range.r, inner.r), range.l)};
  }
  KeepBinding(ranges, gaps);
  return instance;
}

}  // namespace qip

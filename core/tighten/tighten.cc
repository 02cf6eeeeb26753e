#include "core/tighten/tighten.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdlib>
#include <numeric>
#include <vector>

namespace qip {
namespace {

// Gaps come in no order, so the loops that sort them out write each one and
// then decide whether to keep it: a branch would often be mispredicted.

// Joins the groups, and keeps the other gaps that could bind, between leaders.
void JoinGroups(const Case& problem, Instance& instance) {
  std::vector<Gap>& gaps = instance.gaps;
  gaps.resize(problem.gaps.size());
  // The others fill the list from the front, and the ties from the back.
  size_t others = 0;
  size_t ties = gaps.size();
  for (const Gap& gap : problem.gaps) {
    gaps[others] = gaps[ties - 1] = gap;
    others += int{gap.b > 0} & int{gap.b < problem.k - 1};
    ties -= gap.b == 0 ? 1 : 0;
  }
  instance.leader =
      FindLeaders(problem.n(), absl::MakeSpan(gaps).subspan(ties));
  const bool any_ties = ties < gaps.size();
  gaps.resize(others);
  if (!any_ties) return;
  for (Gap& gap : gaps) {
    gap = {instance.leader[gap.p], instance.leader[gap.q], gap.b};
  }
}

// The part of `range` within b of some value of `other`.
Range Within(Range range, Range other, int b) {
  return {static_cast<int8_t>(std::max<int>(range.l, other.l - b)),
          static_cast<int8_t>(std::min<int>(range.r, other.r + b))};
}

// Narrows the ranges at both ends of each gap. Returns whether any changed.
bool Sweep(const std::vector<Gap>& gaps, absl::Span<Range> ranges) {
  int changes = 0;
  for (const auto [p, q, b] : gaps) {
    const Range old_p = ranges[p];
    const Range old_q = ranges[q];
    ranges[p] = Within(old_p, old_q, b);
    ranges[q] = Within(old_q, old_p, b);
    changes |= int{std::abs(old_p.l - old_q.l) > b} |
               int{std::abs(old_p.r - old_q.r) > b};
  }
  return changes != 0;
}

// Keeps the gaps that some values in the ranges would break.
void KeepBinding(const std::vector<Range>& ranges, std::vector<Gap>& gaps) {
  size_t kept = 0;
  for (const Gap gap : gaps) {
    const Range p = ranges[gap.p];
    const Range q = ranges[gap.q];
    const int reach = std::max(p.r - q.l, q.r - p.l);
    gaps[kept] = gap;
    kept += int{reach > gap.b} & int{gap.p != gap.q};
  }
  gaps.resize(kept);
}

// What an instance promises of each of its gaps.
[[maybe_unused]] bool IsConflict(const Instance& instance, const Gap& gap) {
  return instance.k == kMaxK && gap.b == 1 &&
         std::ranges::all_of(std::array{gap.p, gap.q}, [&](int i) {
           return instance.leader[i] == i && !instance.ranges[i].fixed();
         });
}

}  // namespace

// Union-find in which a parent never comes after its child.
std::vector<int> FindLeaders(int n, absl::Span<const Gap> ties) {
  std::vector<int> parent(n);
  std::iota(parent.begin(), parent.end(), 0);
  const auto find = [&parent](int i) {
    for (i = parent[parent[i]]; parent[i] != i;) {
      i = parent[i] = parent[parent[i]];
    }
    return i;
  };
  for (size_t at = 0; at < ties.size(); ++at) {
    constexpr size_t kAhead = 16;
    const Gap& soon = ties[std::min(at + kAhead, ties.size() - 1)];
    __builtin_prefetch(&parent[soon.p]);
    __builtin_prefetch(&parent[soon.q]);
    const Gap& tie = ties[at];
    const int p = find(tie.p);
    const int q = find(tie.q);
    parent[tie.p] = parent[tie.q] = parent[std::max(p, q)] = std::min(p, q);
  }
  for (int& up : parent) up = parent[up];
  return parent;
}

std::optional<Instance> Tighten(const Case& problem) {
  Instance instance = {
      .original = &problem, .k = problem.k, .ranges = problem.ranges};
  JoinGroups(problem, instance);
  auto& [original, k, ranges, leader, gaps] = instance;
  for (int i = 0; i < problem.n(); ++i) {
    ranges[leader[i]] = Within(ranges[leader[i]], ranges[i], 0);
  }

  // Between groups a bound weakens by at least 1 with each gap that it
  // crosses, so it says nothing beyond k - 2 gaps: that many sweeps do.
  for (int sweep = 1; Sweep(gaps, absl::MakeSpan(ranges)) && sweep < k - 2;
       ++sweep) {
    KeepBinding(ranges, gaps);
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
  assert(std::ranges::all_of(
      gaps, [&](const Gap& gap) { return IsConflict(instance, gap); }));
  return instance;
}

}  // namespace qip

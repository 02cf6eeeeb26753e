#include "core/tighten/tighten.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdlib>
#include <numeric>
#include <vector>

namespace qip {
namespace {

// Keeps, from `first` on, the gaps that pass `test`, which may change them.
// They come in no order, so each is written before it is kept or dropped: a
// branch would often be mispredicted.
template <typename Test>
void Keep(std::vector<Gap>& gaps, size_t first, Test test) {
  size_t kept = first;
  for (Gap gap : absl::MakeSpan(gaps).subspan(first)) {
    const bool passes = test(gap);
    gaps[kept] = gap;
    kept += size_t{passes};
  }
  gaps.resize(kept);
}

// The gaps that pass each test in turn. They are copied a block at a time, so
// that those which fail never leave the cache.
template <typename... Test>
std::vector<Gap> Sift(absl::Span<const Gap> gaps, Test... tests) {
  constexpr size_t kBlock = 256;
  std::vector<Gap> kept;
  kept.reserve(gaps.size());
  for (size_t at = 0; at < gaps.size(); at += kBlock) {
    const absl::Span<const Gap> block = gaps.subspan(at, kBlock);
    const size_t first = kept.size();
    kept.insert(kept.end(), block.begin(), block.end());
    (Keep(kept, first, tests), ...);
  }
  return kept;
}

// The part of `range` within b of some value of `other`.
Range Within(Range range, Range other, int b) {
  return {static_cast<int8_t>(std::max<int>(range.l, other.l - b)),
          static_cast<int8_t>(std::min<int>(range.r, other.r + b))};
}

// Whether some values in the ranges of its ends would break a gap.
bool Binds(const Gap& gap, Range p, Range q) {
  const int reach = std::max(p.r - q.l, q.r - p.l);
  return (int{reach > gap.b} & int{gap.p != gap.q}) != 0;
}

// Narrows the ranges of the leaders until no gap narrows them further. Returns
// the gaps between leaders that may still bind.
std::vector<Gap> Propagate(const Case& problem, const int* leader,
                           Range* ranges) {
  const auto may_bind = [k = problem.k](const Gap& gap) {
    return (int{gap.b > 0} & int{gap.b < k - 1}) != 0;
  };
  const auto join_leaders = [leader, ranges](Gap& gap) {
    gap = {leader[gap.p], leader[gap.q], gap.b};
    __builtin_prefetch(&ranges[gap.p]);
    __builtin_prefetch(&ranges[gap.q]);
    return true;
  };
  int changes = 0;
  const auto narrow = [&changes, ranges](const Gap& gap) {
    const Range p = ranges[gap.p];
    const Range q = ranges[gap.q];
    changes |=
        int{std::abs(p.l - q.l) > gap.b} | int{std::abs(p.r - q.r) > gap.b};
    const Range new_p = ranges[gap.p] = Within(p, q, gap.b);
    const Range new_q = ranges[gap.q] = Within(q, p, gap.b);
    return Binds(gap, new_p, new_q);
  };
  std::vector<Gap> gaps = Sift(problem.gaps, may_bind, join_leaders, narrow);
  // Between groups a bound weakens by at least 1 with each gap that it
  // crosses, so it says nothing beyond k - 2 gaps: that many sweeps do.
  for (int sweeps = 1; sweeps < problem.k - 2 && changes != 0; ++sweeps) {
    changes = 0;
    Keep(gaps, 0, narrow);
  }
  return gaps;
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
  auto& [original, k, ranges, leader, gaps] = instance;
  const auto ties = [](const Gap& gap) { return gap.b == 0; };
  leader = FindLeaders(problem.n(), Sift(problem.gaps, ties));
  for (int i = 0; i < problem.n(); ++i) {
    ranges[leader[i]] = Within(ranges[leader[i]], ranges[i], 0);
  }
  gaps = Propagate(problem, leader.data(), ranges.data());

  const Range inner = {2, static_cast<int8_t>(k - 1)};
  for (int i = 0; i < problem.n(); ++i) {
    const Range range = ranges[leader[i]];
    if (range.l > range.r) return std::nullopt;
    // Only a variable that is forced to be 1 or k keeps that value.
    ranges[i] = {std::min(std::max(range.l, inner.l), range.r),
                 std::max(std::min(range.r, inner.r), range.l)};
  }
  Keep(gaps, 0, [tight = ranges.data()](const Gap& gap) {
    return Binds(gap, tight[gap.p], tight[gap.q]);
  });
  assert(std::ranges::all_of(
      gaps, [&](const Gap& gap) { return IsConflict(instance, gap); }));
  return instance;
}

}  // namespace qip

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <utility>
#include <vector>

#include "core/contest/generate/shapes.h"
#include "core/contest/rules/contest.h"

namespace qip {
namespace {

Range MakeRange(int l, int r) {
  return {static_cast<int8_t>(l), static_cast<int8_t>(r)};
}

// Grows a case gap by gap, and refuses those that would make it infeasible.
class Grower {
 public:
  Grower(int k, std::vector<Range> ranges)
      : problem_{k, std::move(ranges)},
        tight_(problem_.ranges),
        gaps_at_(tight_.size()) {}

  int m() const { return problem_.m(); }
  Case Finish() && { return std::move(problem_); }

  bool TryAdd(Gap gap) {
    const auto [p, q, b] = gap;
    if (tight_[p].l - tight_[q].r > b || tight_[q].l - tight_[p].r > b)
      return false;
    problem_.gaps.push_back(gap);
    gaps_at_[p].push_back(gap);
    gaps_at_[q].push_back({q, p, b});
    for (std::vector<Gap> todo = {gap, {q, p, b}}; !todo.empty();) {
      const auto [from, to, reach] = todo.back();
      todo.pop_back();
      const Range tighter =
          MakeRange(std::max<int>(tight_[to].l, tight_[from].l - reach),
                    std::min<int>(tight_[to].r, tight_[from].r + reach));
      if (std::exchange(tight_[to], tighter) == tighter) continue;
      todo.insert(todo.end(), gaps_at_[to].begin(), gaps_at_[to].end());
    }
    return true;
  }

 private:
  Case problem_;
  std::vector<Range> tight_;
  std::vector<std::vector<Gap>> gaps_at_;
};

std::vector<Range> RandomRanges(Random& random, int k, int n) {
  std::vector<Range> ranges(n);
  for (Range& range : ranges) range = RandomRange(random, k);
  return ranges;
}

// Draws m gaps as property C says. Each b stands in the urn as often as its
// weight says.
Case WithRandomGaps(Random& random, int k, std::vector<Range> ranges, int m,
                    const std::vector<int>& urn) {
  const auto n = static_cast<int>(ranges.size());
  Grower grower(k, std::move(ranges));
  while (grower.m() < m)
    grower.TryAdd({random.Below(n), random.Below(n), random.Pick(urn)});
  return std::move(grower).Finish();
}

}  // namespace

Range RandomRange(Random& random, int k) {
  const auto [l, r] = std::minmax({random.Between(1, k), random.Between(1, k)});
  return MakeRange(l, r);
}

Case RandomShape(Random& random, int k, int n) {
  std::vector<Range> ranges = RandomRanges(random, k, n);
  std::vector<int> urn = {k - 1};
  for (int b = 0; b < k; ++b)
    urn.insert(urn.end(), random.Below(b == 1 ? 30 : 10), b);
  const int m = random.Between(n / 2, kGapsPerVariable * n);
  return WithRandomGaps(random, k, std::move(ranges), m, urn);
}

// With gaps of 0 among so many, hardly a variable would stay free.
Case FullRandom(Random& random, int k, int n) {
  return WithRandomGaps(random, k, RandomRanges(random, k, n),
                        kGapsPerVariable * n, {1, 1, k - 2, k - 1});
}

// Each chain hangs on one pinned variable, whose bound must travel all along
// it, weakening at a few wider gaps.
Case LongChains(Random& random, int k, int n) {
  Case problem = {k, std::vector(n, MakeRange(1, k))};
  for (int start = 0, end = 0; start < n; start = end) {
    end = std::min(n, start + random.Between(n / 4 + 1, n / 2 + 2));
    const int value = random.Pick(std::array{1, 1, 2, k - 1, k, k});
    problem.ranges[start] = MakeRange(value, value);
    for (int i = start + 1; i < end; ++i) {
      const bool wider = random.OneIn((end - start) / 2 + 1);
      problem.gaps.push_back({i - 1, i, wider ? random.Between(1, k / 2) : 0});
    }
  }
  return problem;
}

// Few kinds of small group, many times over, with cycles, loops and repeats.
Case Ties(Random& random, int k, int n) {
  std::vector<Range> ranges(n, MakeRange(1, k));
  const int size = random.Between(2, 4);
  for (int i = 0; i < n; i += size) {
    const int middle = (k + 1) / 2;
    const int r = random.Between(middle, k);
    ranges[i] = MakeRange(random.Between(1, middle), r);
  }
  Grower grower(k, std::move(ranges));
  for (int i = 0; i < n; ++i) {
    const int first = i / size * size;
    grower.TryAdd({i, std::max(first, i - 1), 0});
    if (random.OneIn(2)) grower.TryAdd({first, i, random.Below(k)});
    if (i == first && i / size % 2 == 1) grower.TryAdd({i, i - 1, 1});
  }
  return std::move(grower).Finish();
}

// Many 1s and ks, which weigh nothing but pair with their neighbours in value,
// and gaps of every width that lead away from them.
Case ForcedOuter(Random& random, int k, int n) {
  std::vector<Range> ranges(n);
  const int ones = random.Between(1, 4);
  for (Range& range : ranges) {
    const int draw = random.Below(14);
    range = draw < ones ? MakeRange(1, 1)
            : draw < 5  ? MakeRange(k, k)
            : draw < 7  ? RandomRange(random, k)
                        : MakeRange(1, k);
  }
  Grower grower(k, std::move(ranges));
  for (int j = random.Between(n / 3, n); j > 0; --j) {
    grower.TryAdd({random.Below(n), random.Below(n), random.Below(k - 1)});
  }
  return std::move(grower).Finish();
}

// All variables can take one inner value, which gives the largest W there is.
Case OneValue(Random& random, int k, int n) {
  const int value = random.Between(2, k - 1);
  Case problem = {k};
  for (int i = 0; i < n; ++i) {
    problem.ranges.push_back({static_cast<int8_t>(random.Between(1, value)),
                              static_cast<int8_t>(random.Between(value, k))});
    if (i % 2 == 1)
      problem.gaps.push_back({i, random.Below(i), random.Below(k)});
  }
  return problem;
}

// The first variable is pinned, and ties pass its bounds on to the last: one
// link a round, for a program that goes through the gaps or the variables
// backward. Looser bounds run ahead, so each variable is queued again and
// again.
Case RisingChain(Random& random, int k, int n) {
  const int value = k > kMinK ? 3 : random.Pick(std::array{1, k});
  const int tied = n > 20 ? n - 2 : n;
  Case problem = {k};
  for (int i = 0; i < n; ++i) {
    const int slack = (i + 1) / 2;
    problem.ranges.push_back(
        MakeRange(std::max(1, value - slack), std::min(k, value + slack)));
    if (i > 0 && i < tied) problem.gaps.push_back({i - 1, i, 0});
  }
  if (tied == n) return problem;
  // A long chain spares a 1 and a free variable, so that its queries matter.
  // The free one has all the other gaps.
  problem.ranges[tied] = MakeRange(1, 1);
  for (int j = 0; problem.m() < kGapsPerVariable * n; ++j)
    problem.gaps.push_back({n - 1, j % tied, 1});
  return problem;
}

// The same, for a program that goes forward.
Case FallingChain(Random& random, int k, int n) {
  Case problem = RisingChain(random, k, n);
  std::ranges::reverse(problem.ranges);
  std::ranges::reverse(problem.gaps.begin(),
                       std::ranges::find(problem.gaps, 1, &Gap::b));
  for (Gap& gap : problem.gaps) gap = {n - 1 - gap.p, n - 1 - gap.q, gap.b};
  return problem;
}

// Variables come in threes. The first is free and has loops. The second is
// pinned to 1 or k. It holds the third by one gap, between two that say
// nothing.
Case RepeatedGaps(Random& /*random*/, int k, int n) {
  Case problem = {k, std::vector(n, MakeRange(1, k))};
  for (int i = 0; i < n; ++i) {
    const int outer = i / 3 % 2 == 0 ? 1 : k;
    if (i % 3 == 1) problem.ranges[i] = MakeRange(outer, outer);
    const Gap gaps[3][kGapsPerVariable] = {
        {{i, i, 0}, {i, i, 1}, {i, i, k - 1}},
        {{i, i, 0}, {i, i - 1, k - 1}, {i - 1, i, k - 2}},
        {{i, i - 1, k - 1},
         {i, i - 1, (i / 3 + 2) % (k - 2)},
         {i, i - 1, k - 1}}};
    for (const Gap& gap : gaps[i % 3]) problem.gaps.push_back(gap);
  }
  return problem;
}

// Each range once, and the widest for all other variables. There are no gaps.
Case EveryRange(Random& /*random*/, int k, int n) {
  Case problem = {k};
  for (int l = 1; l <= k; ++l) {
    for (int r = k; r >= l; --r) problem.ranges.push_back(MakeRange(l, r));
  }
  problem.ranges.resize(n, MakeRange(1, k));
  return problem;
}

// Nothing is left to choose, and each gap is only just kept.
Case AllFixed(Random& random, int k, int n) {
  Case problem = {k};
  for (int i = 0; i < n; ++i) {
    const int value = random.Between(1, k);
    problem.ranges.push_back(MakeRange(value, value));
  }
  while (problem.m() < kGapsPerVariable * n) {
    Gap gap = {random.Below(n), random.Below(n), 0};
    gap.b = std::abs(problem.ranges[gap.p].l - problem.ranges[gap.q].l);
    problem.gaps.push_back(gap);
  }
  return problem;
}

}  // namespace qip

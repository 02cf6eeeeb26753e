#include <algorithm>
#include <array>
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

}  // namespace

Range RandomRange(Random& random, int k) {
  const auto [l, r] = std::minmax({random.Between(1, k), random.Between(1, k)});
  return MakeRange(l, r);
}

Case RandomShape(Random& random, int k, int n) {
  std::vector<Range> ranges(n);
  for (Range& range : ranges) range = RandomRange(random, k);
  // Each b stands in the urn as often as its weight says.
  std::vector<int> urn = {k - 1};
  for (int b = 0; b < k; ++b)
    urn.insert(urn.end(), random.Below(b == 1 ? 30 : 10), b);
  Grower grower(k, std::move(ranges));
  for (const int m = random.Between(n / 2, kGapsPerVariable * n);
       grower.m() < m;) {
    grower.TryAdd({random.Below(n), random.Below(n), random.Pick(urn)});
  }
  return std::move(grower).Finish();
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
    ranges[i] = MakeRange(random.Between(1, middle), random.Between(middle, k));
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

}  // namespace qip

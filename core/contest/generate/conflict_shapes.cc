#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

#include "core/contest/generate/shapes.h"
#include "core/contest/rules/contest.h"

namespace qip {
namespace {

// Which inner values a variable may take besides 3.
enum Kind { kLow, kHigh, kBoth };

// Builds a case in which every range holds 3, so that it is feasible. What does
// not fit n variables and 3n gaps is left out.
class Builder {
 public:
  Builder(Random& random, int n) : random_(random), n_(n) {}

  int size() const { return problem_.n(); }
  int room() const { return n_ - size(); }

  // Adds `weight` tied variables, and returns the first.
  int AddGroup(Kind kind, int weight = 1) {
    const int first = size();
    for (int i = first; i < std::min(n_, first + weight); ++i) {
      problem_.ranges.push_back(
          {static_cast<int8_t>(kind == kHigh ? 3 : random_.Between(1, 2)),
           static_cast<int8_t>(kind == kLow ? 3 : random_.Between(4, 5))});
      if (i > first) Join(random_.Between(first, i - 1), i, 0);
    }
    return first;
  }

  template <typename KindOf>
  void Fill(KindOf kind_of) {
    while (room() > 0) AddGroup(kind_of(size()));
  }
  void FillLoosely() {
    Fill([this](int) { return static_cast<Kind>(random_.Below(3)); });
  }
  void FillInTurn() {
    Fill([](int i) { return i % 2 == 0 ? kHigh : kLow; });
  }

  void Join(int p, int q, int b = 1) {
    if (std::max(p, q) < size() && problem_.m() < kGapsPerVariable * n_) {
      problem_.gaps.push_back({p, q, b});
    }
  }

  // Joins each variable to the next in its row, and to the one below.
  void JoinInRows(int width) {
    for (int i = 0; i < n_; ++i) {
      if ((i + 1) % width != 0) Join(i, i + 1);
      Join(i, i + width);
    }
  }

  // Values that differed by at most b still do after the squeeze.
  Case Finish(int k) && {
    constexpr int8_t kSqueezed[3][6] = {
        {0, 1, 2, 2, 2, 3}, {0, 1, 2, 2, 3, 4}, {0, 1, 2, 3, 4, 5}};
    problem_.k = k;
    for (auto& [l, r] : problem_.ranges) {
      l = kSqueezed[k - kMinK][l];
      r = kSqueezed[k - kMinK][r];
    }
    return std::move(problem_);
  }

 private:
  Random& random_;
  int n_;
  Case problem_;
};

int SquareRoot(int n) {
  int root = 1;
  while ((root + 1) * (root + 1) <= n) ++root;
  return root;
}

}  // namespace

// A pair of groups in conflict for each slope, the cheapest slopes first.
Case BigHull(Random& random, int k, int n) {
  Builder builder(random, n);
  for (int total = 2; total <= builder.room(); ++total) {
    std::vector<int> lows(total - 1);
    std::iota(lows.begin(), lows.end(), 1);
    random.Shuffle(lows);
    for (const int low : lows) {
      if (std::gcd(low, total) > 1 || total > builder.room()) continue;
      const int first = builder.AddGroup(kLow, low);
      builder.Join(first, builder.AddGroup(kHigh, total - low));
    }
  }
  builder.FillLoosely();
  return std::move(builder).Finish(k);
}

// One long piece whose share of low variables drifts from none to all.
Case NestedCuts(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.Fill([&](int i) { return random.Below(n) < i ? kLow : kHigh; });
  for (int j = 0; j < kGapsPerVariable * n; ++j) {
    const int p = random.Below(n);
    builder.Join(p, p + random.Between(1, std::max(2, n / 50)));
  }
  return std::move(builder).Finish(k);
}

// A small tangle is the harder for being sparse, and a large one for being
// dense.
Case Tangle(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.FillLoosely();
  for (int j = n > 1000 ? 3 * n : random.Between(n / 2, 2 * n); j > 0; --j) {
    const Gap gap = {random.Below(n), random.Below(n),
                     random.OneIn(30) ? 0 : 1};
    builder.Join(gap.p, gap.q, gap.b);
  }
  return std::move(builder).Finish(k);
}

Case Grid(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.FillLoosely();
  builder.JoinInRows(SquareRoot(n));
  return std::move(builder).Finish(k);
}

// With one more high than low variable, a little flow must cross all of it.
Case Path(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.Fill([n](int i) { return i % 2 == 0 || i == n - 1 ? kHigh : kLow; });
  builder.JoinInRows(1);
  return std::move(builder).Finish(k);
}

// Likewise for one heavier node on a cycle.
Case Ring(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.FillInTurn();
  const int length = (n - 1) / 2 * 2;
  for (int i = 0; i < length; ++i) builder.Join(i, (i + 1) % length);
  builder.Join(length, 0, 0);
  return std::move(builder).Finish(k);
}

Case Ladder(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.Fill(
      [n](int i) { return (i / 2 + i) % 2 == 0 || i == n - 1 ? kHigh : kLow; });
  builder.JoinInRows(2);
  return std::move(builder).Finish(k);
}

Case Band(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.FillInTurn();
  for (int j = 0; j < kGapsPerVariable * n; ++j) {
    builder.Join(j % n, j % n + 1 + 2 * random.Below(10));
  }
  return std::move(builder).Finish(k);
}

Case DeepTree(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.Fill([&](int) {
    return random.OneIn(20) ? static_cast<Kind>(random.Below(2)) : kBoth;
  });
  for (int i = 1; i < n; ++i)
    builder.Join(i, std::max(0, i - random.Between(1, 3)));
  return std::move(builder).Finish(k);
}

Case Hubs(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.FillLoosely();
  for (int j = 0; j < 2 * n; ++j) {
    builder.Join(j % n, static_cast<int>(random.AnyMagnitude(n)) - 1);
  }
  return std::move(builder).Finish(k);
}

// As many groups as leave gaps enough to join half of all low-high pairs.
Case Dense(Random& random, int k, int n) {
  Builder builder(random, n);
  const int side = SquareRoot(3 * n);
  std::vector<int> groups;
  while (builder.room() > 0) {
    groups.push_back(builder.AddGroup(static_cast<Kind>(groups.size() % 2),
                                      random.Between(1, side / 3 + 1)));
  }
  for (size_t low = 0; low < groups.size(); low += 2) {
    for (size_t high = 1; high < groups.size(); high += 2) {
      if (random.OneIn(2)) builder.Join(groups[low], groups[high]);
    }
  }
  return std::move(builder).Finish(k);
}

// Three random matchings with a few pairs missing: long augmenting paths.
Case NearMatching(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.FillInTurn();
  std::vector<int> partner(n / 2);
  std::iota(partner.begin(), partner.end(), 0);
  for (int matching = 0; matching < 3; ++matching) {
    random.Shuffle(partner);
    for (int i = 0; i < n / 2; ++i) {
      if (!random.OneIn(10)) builder.Join(2 * i, 2 * partner[i] + 1);
    }
  }
  return std::move(builder).Finish(k);
}

Case UnevenGroups(Random& random, int k, int n) {
  Builder builder(random, n);
  std::vector<int> groups;
  while (builder.room() > 0) {
    // A group is heavier than w about once in w times.
    const int most = n / 8 + 1;
    const int weight = most / random.Between(1, most);
    groups.push_back(
        builder.AddGroup(static_cast<Kind>(random.Below(3)), weight));
    for (int j = random.Between(1, 2); j > 0; --j) {
      builder.Join(groups.back(), random.Pick(groups));
    }
  }
  return std::move(builder).Finish(k);
}

}  // namespace qip

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>
#include <vector>

#include "core/contest/generate/builder.h"
#include "core/contest/generate/shapes.h"
#include "core/contest/rules/contest.h"

namespace qip {
namespace {

using enum Leaning;

// A side of the hull: so many 2s are given up for so many 4s.
struct Side {
  int twos;
  int fours;

  // A side is made of variables that lean both ways, and some that lean one.
  int variables() const { return std::max(twos, fours); }
  int both_ways() const { return std::min(twos, fours); }
  int one_way() const { return std::abs(twos - fours); }
};

// A case whose hull has those of `sides` that fit, with gaps of 1 alone.
//
// The variables of a side that lean both ways form a path, and the others hang
// on it at even steps. Any part of the path then conflicts with more than its
// share of the side, so the side is one trade. It stays so as chords are added.
Case WithSides(Random& random, int k, int n, const std::vector<Side>& sides) {
  Builder builder(random, n);
  std::vector<std::pair<int, int>> paths;  // The start and the length.
  for (const Side side : sides) {
    if (side.variables() > builder.room()) continue;
    const int start = builder.size();
    const int length = side.both_ways();
    paths.emplace_back(start, length);
    for (int i = 0; i < length; ++i) {
      builder.AddGroup(kBoth);
      if (i > 0) builder.Join(start + i - 1, start + i);
    }
    for (int i = 0; i < side.one_way(); ++i) {
      const int leaf = builder.AddGroup(side.twos > side.fours ? kLow : kHigh);
      if (length > 0) builder.Join(leaf, start + i * length / side.one_way());
    }
  }
  builder.Fill([](int) { return kBoth; });
  for (int span = 2; !paths.empty(); ++span) {
    std::erase_if(paths, [&](const auto& path) { return path.second <= span; });
    for (const auto& [start, length] : paths) {
      for (int i = start; i + span < start + length; ++i)
        builder.Join(i, i + span);
    }
  }
  return std::move(builder).Finish(k);
}

// Sides of distinct slopes, more than n variables can make, the cheapest first.
// A variable costs 1, and `surcharge` more if it leans only one way.
std::vector<Side> CheapestSides(int n, int surcharge) {
  std::vector<Side> sides;
  for (int cost = 1, variables = 0; variables <= 2 * n; ++cost) {
    for (int one_way = 0; one_way * (surcharge + 1) <= cost; ++one_way) {
      const int more = cost - one_way * surcharge;
      if (std::gcd(more, one_way) > 1) continue;
      sides.push_back({more, more - one_way});
      if (one_way > 0) sides.push_back({more - one_way, more});
      variables += more;
    }
  }
  return sides;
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

Case UnevenGroups(Random& random, int k, int n) {
  Builder builder(random, n);
  std::vector<int> groups;
  while (builder.room() > 0) {
    // A group is heavier than w about once in w times.
    const int most = n / 8 + 1;
    const int weight = most / random.Between(1, most);
    groups.push_back(
        builder.AddGroup(static_cast<Leaning>(random.Below(3)), weight));
    for (int j = random.Between(1, 2); j > 0; --j) {
      builder.Join(groups.back(), random.Pick(groups));
    }
  }
  return std::move(builder).Finish(k);
}

Case LongestHull(Random& random, int k, int n) {
  return WithSides(random, k, n, CheapestSides(n, 0));
}

// A gap between variables that lean both ways is two arcs. Preferring those
// costs a seventh of the hull, so that one case is near both extremes.
Case MostArcs(Random& random, int k, int n) {
  std::vector<Side> sides = CheapestSides(n, 3);
  // The first variable is on its own. As a 1, it makes pairs that sway the
  // choice.
  sides.insert(sides.begin(), {1, 1});
  Case problem = WithSides(random, k, n, sides);
  problem.ranges[0] = {1, 1};
  return problem;
}

// Two sides whose slopes are about n / 2, and differ by 1.
Case NarrowCorner(Random& random, int k, int n) {
  const int steep = std::max(2, (n + 1) / 2);
  std::vector<Side> sides = {{1, steep}, {1, steep - 1}};
  if (random.OneIn(2)) sides = {{steep, 1}, {steep - 1, 1}};
  return WithSides(random, k, n, sides);
}

// A group of w variables that lean both ways, and a low group of the rest. The
// one gap between them carries a flow of w (n - w). If groups are merged, the
// conflict of the first with itself carries w^2. This w makes both large.
Case HeavyConflict(Random& random, int k, int n) {
  Builder builder(random, n);
  const int weight = n - n * 2 / 7;
  builder.AddGroup(kBoth, weight);
  builder.Join(0, builder.AddGroup(kLow, n - weight - 1));
  builder.Fill([](int) { return kHigh; });  // For a vertex with 2s and a 4.
  while (builder.room_for_gaps() > 0) builder.Join(0, random.Below(weight), 0);
  return std::move(builder).Finish(k);
}

Case OneGroup(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.AddGroup(kBoth, n);
  for (int j = 0; builder.room_for_gaps() > 0; ++j)
    builder.Join(j % n, random.Below(n), 0);
  return std::move(builder).Finish(k);
}

// Every gap binds, and is at one variable.
Case Star(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.AddGroup(kBoth);
  builder.FillLoosely();
  for (int j = 1; builder.room_for_gaps() > 0; ++j) builder.Join(0, j % n);
  return std::move(builder).Finish(k);
}

// Every gap binds, and no two meet: the most variables that m gaps can touch.
Case Pairs(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.Fill([&](int i) {
    return i % 2 == 0 ? kBoth : static_cast<Leaning>(random.Below(3));
  });
  for (int i = 0; i < n; i += 2) builder.Join(i, i + 1);
  return std::move(builder).Finish(k);
}

}  // namespace qip

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "core/contest/generate/builder.h"
#include "core/contest/generate/shapes.h"
#include "core/contest/rules/contest.h"

namespace qip {
namespace {

using enum Leaning;

int SquareRoot(int n) {
  int root = 1;
  while ((root + 1) * (root + 1) <= n) ++root;
  return root;
}

// A chessboard of low and high squares, filled row by row, in which about one
// square in `holes` is missing.
Case Board(Random& random, int k, int n, int width, int holes) {
  Builder builder(random, n);
  // The variable last put in each column, or n for none. One more is the edge.
  std::vector<int> last(width + 1, n);
  for (int square = 0; builder.room() > 0; ++square) {
    const int column = square % width + 1;
    const int above = std::exchange(last[column], n);
    if (random.OneIn(holes)) continue;
    last[column] =
        builder.AddGroup((square / width + column) % 2 == 0 ? kLow : kHigh);
    builder.Join(last[column], last[column - 1]);
    builder.Join(last[column], above);
  }
  return std::move(builder).Finish(k);
}

// Joins each variable to three of the `reach` that follow it.
void JoinAhead(Random& random, Builder& builder, int reach) {
  for (int j = 0; j < kGapsPerVariable * builder.size(); ++j) {
    const int p = j / kGapsPerVariable;
    builder.Join(p, p + random.Between(1, reach));
  }
}

}  // namespace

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
    return random.OneIn(20) ? static_cast<Leaning>(random.Below(2)) : kBoth;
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
    groups.push_back(builder.AddGroup(static_cast<Leaning>(groups.size() % 2),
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

// A row of rings, each balanced in itself. The gaps from one ring to the next
// tempt a flow, which must then be taken back.
Case Stairs(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.FillInTurn();
  const int pairs = std::clamp(n / 8, 1, 500);  // In a ring.
  for (int ring = 0; ring < n; ring += 2 * pairs) {
    const int length = std::min(2 * pairs, n - ring);
    for (int i = 0; i < length; ++i)
      builder.Join(ring + i, ring + (i + 1) % length);
    for (int j = 0; j < 3 * pairs; ++j) {
      const int low = ring + j / 3 * 2 + 1;
      builder.Join(low, ring + 2 * (pairs + random.Below(pairs)));
    }
  }
  return std::move(builder).Finish(k);
}

Case Strip(Random& random, int k, int n) { return Board(random, k, n, 12, 50); }

Case Holes(Random& random, int k, int n) {
  return Board(random, k, n, SquareRoot(n), 20);
}

// The few variables that lean one way send their flow through all the others.
Case FreeBand(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.Fill([&](int) {
    return random.OneIn(500) ? static_cast<Leaning>(random.Below(2)) : kBoth;
  });
  JoinAhead(random, builder, 30);
  return std::move(builder).Finish(k);
}

// The share of low variables climbs from 49% to 51% along a wide band.
Case Ramp(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.Fill([&](int i) {
    return random.Below(100 * n) < 49 * n + 2 * i ? kLow : kHigh;
  });
  JoinAhead(random, builder, std::min(500, n / 8 + 1));
  return std::move(builder).Finish(k);
}

// Random, with three conflicts a variable: just too many for settling the
// leaves to finish the job.
Case Sparse(Random& random, int k, int n) {
  Builder builder(random, n);
  builder.FillInTurn();
  for (int j = n / 2 * 3; j > 0; --j) {
    const int high = 2 * random.Below(n / 2);
    builder.Join(high, 2 * random.Below(n / 2) + 1);
  }
  return std::move(builder).Finish(k);
}

}  // namespace qip

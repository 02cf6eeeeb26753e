#include "core/query/envelope.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

#include "gtest/gtest.h"

namespace qip {
namespace {

// A convex chain of up to `edges` edges and the all-3 corner, within the limit
// on n. Repeated slopes make collinear points.
std::vector<Counts> RandomHull(std::mt19937_64& random, int edges,
                               int longest) {
  std::vector<std::pair<int, int>> steps(edges);
  int twos = 0;
  int fours = 0;
  for (auto& [down, up] : steps) {
    twos += down = 1 + static_cast<int>(random() % longest);
    fours += up = static_cast<int>(random() % longest);
  }
  std::ranges::sort(steps, [](auto a, auto b) {
    return int64_t{a.second} * b.first > int64_t{b.second} * a.first;
  });
  std::vector<Counts> hull = {{0, 3, twos, fours, 0, 9}};
  for (const auto& [down, up] : steps) {
    const Counts c = hull.back();
    hull.push_back({0, 3, c[2] - down, c[3] + down - up, c[4] + up, 9});
  }
  hull.push_back({0, 3, 0, twos + fours, 0, 9});
  return hull;
}

void ExpectAgreesWithScan(std::mt19937_64& random,
                          const std::vector<Counts>& candidates) {
  const Envelope envelope(5, candidates);
  constexpr size_t kCount = 150;
  const int64_t near = std::min(
      kMaxWeight, 4 * kPairWeight * (candidates[0][2] + candidates[0][3]));
  std::vector<uint64_t> weights(3 * kCount + kKernelSlack);
  for (size_t i = 0; i < 3 * kCount; ++i) {
    weights[i] = i % 6 == 1 ? 0 : random() % (i < kCount ? kMaxWeight : near);
  }
  std::vector<int64_t> answers(kCount + kKernelSlack);
  envelope.Answer(weights.data(), kCount, answers.data());
  for (size_t i = 0; i < kCount; ++i) {
    const Query query = QueryAt(&weights[3 * i], 5);
    int64_t best = 0;
    for (const Counts& counts : candidates)
      best = std::max(best, Score(counts, query));
    ASSERT_EQ(answers[i], best);
    ASSERT_EQ(Score(candidates[envelope.Best(query)], query), best);
  }
}

TEST(Envelope, AgreesWithAScanOnHullsOfEverySize) {
  std::mt19937_64 random;
  for (int round = 0; round < 120; ++round) {
    const int edges =
        1 + static_cast<int>(random() % (round % 10 == 0 ? 1500 : 60));
    ExpectAgreesWithScan(
        random,
        RandomHull(random, edges, round % 3 == 0 ? 6 : 490'000 / edges));
  }
}

// A plugin may give any feasible counts, in any order.
TEST(Envelope, AgreesWithAScanOnCandidatesThatAreNoHull) {
  std::mt19937_64 random;
  for (int round = 0; round < 60; ++round) {
    std::vector<Counts> candidates = RandomHull(random, 40, 5000);
    for (int i = 0; i < 20; ++i) {
      Counts counts = candidates[random() % candidates.size()];
      const int moved = static_cast<int>(random() % (counts[2] + 1)) * (i % 4);
      counts[2] -= moved / 3;
      counts[i % 2 == 0 ? 3 : 1] += moved / 3;
      candidates.push_back(counts);
    }
    std::ranges::shuffle(candidates, random);
    ExpectAgreesWithScan(random, candidates);
  }
}

}  // namespace
}  // namespace qip

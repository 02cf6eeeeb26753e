// The problem, as data.
//
// Choose x_1..x_n in [1, k] within their ranges and gaps. With c_t variables
// equal to t, and G ordered pairs of variables that differ by at most 1, a
// query (v_2..v_(k-1)) asks for the largest
//
//   W = 10^6 * G + sum of c_t * v_t.
//
//   // x1 in [1, 3], x2 in [3, 5] and |x1 - x2| <= 1.
//   const Case problem = {
//       .k = 5, .ranges = {{1, 3}, {3, 5}}, .gaps = {{0, 1, 1}}};
//   Score(CountValues({2, 3}), {7, 0, 0});  // 4,000,007
//
// Variables count from 0 here, and from 1 in files and messages.

#ifndef CORE_CASE_H_
#define CORE_CASE_H_

#include <array>
#include <cstdint>
#include <vector>

namespace qip {

// Within these limits W is at most 2 * 10^18, so it fits an int64_t.
inline constexpr int kMinK = 3;
inline constexpr int kMaxK = 5;
inline constexpr int kMaxVariables = 1'000'000;
inline constexpr int kMaxGaps = 10'000'000;
inline constexpr int64_t kMaxWeight = 1'000'000'000'000;

// What each pair counted by G adds to W.
inline constexpr int64_t kPairWeight = 1'000'000;

// l <= x <= r.
struct Range {
  int8_t l;
  int8_t r;

  bool fixed() const { return l == r; }
  bool operator==(const Range&) const = default;
};

// |x_p - x_q| <= b.
struct Gap {
  int p;
  int q;
  int b;

  bool operator==(const Gap&) const = default;
};

// The constraints that all the queries of a case share.
struct Case {
  int k = 0;
  std::vector<Range> ranges;
  std::vector<Gap> gaps;

  int n() const { return static_cast<int>(ranges.size()); }
  int m() const { return static_cast<int>(gaps.size()); }
  bool operator==(const Case&) const = default;
};

// v_2, v_3, v_4. Those from v_k on are 0.
using Query = std::array<int64_t, kMaxK - 2>;

// A value for each variable.
using Sequence = std::vector<int8_t>;

// counts[t] is c_t; counts[0] is 0. W depends on a sequence through these only.
using Counts = std::array<int, kMaxK + 1>;

inline Counts CountValues(const Sequence& sequence) {
  Counts counts = {};
  for (const int8_t x : sequence) ++counts[x];
  return counts;
}

// G.
inline int64_t CountPairs(const Counts& c) {
  int64_t pairs = 0;
  for (int t = 1; t <= kMaxK; ++t) {
    pairs += int64_t{c[t]} * (c[t] + 2 * c[t - 1]);
  }
  return pairs;
}

// W.
inline int64_t Score(const Counts& c, const Query& v) {
  return kPairWeight * CountPairs(c) + c[2] * v[0] + c[3] * v[1] + c[4] * v[2];
}

}  // namespace qip

#endif  // CORE_CASE_H_

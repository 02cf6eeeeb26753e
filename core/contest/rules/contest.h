// The contest's limits and its 22 test points. They stand nowhere else.

#ifndef CORE_CONTEST_RULES_CONTEST_H_
#define CORE_CONTEST_RULES_CONTEST_H_

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "core/instance.h"

namespace qip {

inline constexpr int kContestSeconds = 2;
inline constexpr int kContestMegabytes = 1024;
inline constexpr int kContestCases = 600;
inline constexpr int kContestVariables = kContestCases;  // By n <= T / i.
inline constexpr int kContestQueries = 300'000;          // In one file.
inline constexpr int kGapsPerVariable = 3;
// Property B: kFewGaps in a case, and this many in the file.
inline constexpr int kFewGapsInFile = 200;

enum class Property {
  kNone,
  kA,  // No gaps.
  kB,  // Few gaps.
  kC,  // Drawn at random, which no file can prove.
};

struct TestPoint {
  int number;
  int cases;  // At most.
  int k;
  int queries;  // At most, in the file.
  Property property;
  int score;
};

inline constexpr std::array<TestPoint, 22> kTestPoints = {{
    {1, 10, 3, 200, Property::kNone, 4},
    {2, 600, 3, 300'000, Property::kNone, 6},
    {3, 10, 4, 200, Property::kNone, 4},
    {4, 600, 4, 300'000, Property::kNone, 6},
    {5, 10, 5, 300, Property::kNone, 5},
    {6, 15, 5, 500, Property::kNone, 4},
    {7, 25, 5, 750, Property::kNone, 4},
    {8, 50, 5, 1'000, Property::kNone, 6},
    {9, 80, 5, 1'500, Property::kNone, 6},
    {10, 120, 5, 2'000, Property::kNone, 5},
    {11, 200, 5, 8'000, Property::kA, 3},
    {12, 400, 5, 30'000, Property::kA, 4},
    {13, 600, 5, 200'000, Property::kA, 5},
    {14, 200, 5, 8'000, Property::kB, 3},
    {15, 400, 5, 30'000, Property::kB, 4},
    {16, 600, 5, 200'000, Property::kB, 4},
    {17, 120, 5, 100'000, Property::kC, 4},
    {18, 150, 5, 200'000, Property::kC, 5},
    {19, 180, 5, 300'000, Property::kC, 5},
    {20, 300, 5, 50'000, Property::kNone, 5},
    {21, 450, 5, 100'000, Property::kNone, 4},
    {22, 600, 5, 300'000, Property::kNone, 4},
}};

// Null for a number that is no test point, such as a sample's 0.
inline const TestPoint* FindTestPoint(uint64_t number) {
  return number >= 1 && number <= kTestPoints.size() ? &kTestPoints[number - 1]
                                                     : nullptr;
}

// The largest n of case `number` among `cases`: max(T / i, 2 log2 T).
inline int64_t ContestVariables(int64_t cases, int64_t number) {
  const auto square = static_cast<uint64_t>(cases * cases);
  return std::max<int64_t>(cases / number, std::bit_width(square) - 1);
}

// The largest m of a case with n variables. Property B also bounds the total.
inline int64_t ContestGaps(Property property, int64_t n) {
  if (property == Property::kA) return 0;
  const int64_t most = kGapsPerVariable * n;
  return property == Property::kB ? std::min<int64_t>(most, kFewGaps) : most;
}

}  // namespace qip

#endif  // CORE_CONTEST_RULES_CONTEST_H_

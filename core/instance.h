// A feasible case with everything worked out that every strategy would need.
// docs/method.md proves that tightening loses no optimum.

#ifndef CORE_INSTANCE_H_
#define CORE_INSTANCE_H_

#include <vector>

#include "core/case.h"

namespace qip {

// The most gaps that a case with property B has.
inline constexpr int kFewGaps = 10;

struct Instance {
  // The case as it was given. It outlives the instance.
  const Case* original = nullptr;
  int k = 0;

  // Each range is a fixed value or lies within [2, k - 1], and every value in
  // it is taken by some feasible sequence.
  std::vector<Range> ranges;

  // Variables that gaps of 0 tie together form a group, and have one value.
  // leader[i] is the first variable of i's group.
  std::vector<int> leader;

  // The gaps that the ranges and the groups do not already enforce. They join
  // leaders and have b = 1, and only k = 5 has any.
  std::vector<Gap> gaps;

  int n() const { return static_cast<int>(ranges.size()); }

  // Properties A and B of the statement, as measured on the original case.
  bool unconstrained() const { return original->gaps.empty(); }
  bool few_gaps() const { return original->m() <= kFewGaps; }

  // The sequence that puts each variable as near to `value` as its range
  // allows. It is always feasible.
  Sequence Corner(int value) const;

  // CountValues(Corner(value)).
  Counts CornerCounts(int value) const;
};

}  // namespace qip

#endif  // CORE_INSTANCE_H_

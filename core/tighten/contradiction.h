// Why an infeasible case has no solution.

#ifndef CORE_TIGHTEN_CONTRADICTION_H_
#define CORE_TIGHTEN_CONTRADICTION_H_

#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "core/case.h"

namespace qip {

// The upper bound of variable `from`, carried along `gaps` (indices into the
// case's gaps), falls below the lower bound of variable `to`.
struct Contradiction {
  int from = 0;
  int to = 0;
  std::vector<int> gaps;
};

// `problem` must be infeasible; every such case has a contradiction.
Contradiction FindContradiction(const Case& problem);

// "x1 <= 1, so x2 <= 2, but x2 >= 4", with the middle of a long chain left out.
// After each step stands what `source` gives for its constraint: the ranges
// count from 0, and the gaps go on from n.
std::string Describe(const Case& problem, const Contradiction& contradiction,
                     absl::FunctionRef<std::string(int)> source);

}  // namespace qip

#endif  // CORE_TIGHTEN_CONTRADICTION_H_

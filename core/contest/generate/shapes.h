// The constraints of generated cases. Every shape is feasible, has exactly n
// variables for any n >= 1, and has at most 3n gaps.

#ifndef CORE_CONTEST_GENERATE_SHAPES_H_
#define CORE_CONTEST_GENERATE_SHAPES_H_

#include "core/case.h"
#include "core/contest/generate/random.h"

namespace qip {

using Shape = Case (*)(Random& random, int k, int n);

// For the mistakes before any flow (tightening_shapes.cc).
Case RandomShape(Random& random, int k, int n);  // Property C.
Case FullRandom(Random& random, int k, int n);   // Property C.
Case LongChains(Random& random, int k, int n);
Case Ties(Random& random, int k, int n);
Case ForcedOuter(Random& random, int k, int n);
Case OneValue(Random& random, int k, int n);
Case RisingChain(Random& random, int k, int n);
Case FallingChain(Random& random, int k, int n);
Case RepeatedGaps(Random& random, int k, int n);
Case EveryRange(Random& random, int k, int n);
Case AllFixed(Random& random, int k, int n);

// For the hull, and for the size of the conflict graph (conflict_shapes.cc).
Case BigHull(Random& random, int k, int n);
Case NestedCuts(Random& random, int k, int n);
Case UnevenGroups(Random& random, int k, int n);
Case LongestHull(Random& random, int k, int n);
Case MostArcs(Random& random, int k, int n);
Case NarrowCorner(Random& random, int k, int n);
Case HeavyConflict(Random& random, int k, int n);
Case OneGroup(Random& random, int k, int n);
Case Star(Random& random, int k, int n);
Case Pairs(Random& random, int k, int n);

// For flow algorithms that are slow on some graph (flow_shapes.cc).
Case Tangle(Random& random, int k, int n);
Case Grid(Random& random, int k, int n);
Case Path(Random& random, int k, int n);
Case Ring(Random& random, int k, int n);
Case Ladder(Random& random, int k, int n);
Case Band(Random& random, int k, int n);
Case DeepTree(Random& random, int k, int n);
Case Hubs(Random& random, int k, int n);
Case Dense(Random& random, int k, int n);
Case NearMatching(Random& random, int k, int n);
Case Stairs(Random& random, int k, int n);
Case Strip(Random& random, int k, int n);
Case Holes(Random& random, int k, int n);
Case FreeBand(Random& random, int k, int n);
Case Ramp(Random& random, int k, int n);
Case Sparse(Random& random, int k, int n);

// Whether the order of the variables and gaps is the point of the shape.
inline bool IsOrdered(Shape shape) {
  return shape == RisingChain || shape == FallingChain || shape == RepeatedGaps;
}

// The smaller and the larger of two uniform values.
Range RandomRange(Random& random, int k);

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_SHAPES_H_

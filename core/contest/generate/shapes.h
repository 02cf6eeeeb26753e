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
Case LongChains(Random& random, int k, int n);
Case Ties(Random& random, int k, int n);
Case ForcedOuter(Random& random, int k, int n);
Case OneValue(Random& random, int k, int n);

// For the hull and the flows (conflict_shapes.cc). They are made for k = 5, and
// squeezed for a smaller k.
Case BigHull(Random& random, int k, int n);
Case NestedCuts(Random& random, int k, int n);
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
Case UnevenGroups(Random& random, int k, int n);

// The smaller and the larger of two uniform values.
Range RandomRange(Random& random, int k);

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_SHAPES_H_

// How one case of a test point is made from a shape.

#ifndef CORE_CONTEST_GENERATE_RECIPE_H_
#define CORE_CONTEST_GENERATE_RECIPE_H_

#include "core/case.h"
#include "core/contest/generate/random.h"
#include "core/contest/generate/shapes.h"
#include "core/contest/rules/contest.h"

namespace qip {

struct Recipe {
  enum Variables {
    kOne,     // n = 1.
    kFew,     // n is from 1 to 4.
    kMostly,  // n is the most allowed. The shape leaves a few on their own.
    kAll,     // n is the most allowed. The shape takes all that its gaps reach.
  };
  enum Gaps {
    kNone,  // m = 0.
    kOwn,   // The shape's.
    kSome,  // The shape's, and a few that say nothing new.
    kMost,  // The shape's, and such gaps until m is the most allowed.
  };

  Shape shape;
  Variables variables = kAll;
  Gaps gaps = kMost;
};

// A feasible case for `point`, with at most n variables and `most_gaps` gaps.
// Under property C it is drawn as the statement says, whatever the shape.
Case FollowRecipe(Random& random, const Recipe& recipe, const TestPoint& point,
                  int n, int most_gaps);

// Puts the variables and gaps in random order.
void Scramble(Random& random, Case& problem);

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_RECIPE_H_

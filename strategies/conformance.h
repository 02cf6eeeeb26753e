// The suite that every strategy must pass.
//
//   TEST(Mine, Conforms) { qip::ExpectConforms("mine"); }
//
// It goes through every very small case and thousands of seeded random ones. On
// each that the strategy applies to, its answers must be those of `exhaustive`,
// and each witness must be feasible and score its answer by the statement's own
// definition. It fails if the strategy applies to none.

#ifndef STRATEGIES_CONFORMANCE_H_
#define STRATEGIES_CONFORMANCE_H_

#include "absl/strings/string_view.h"

namespace qip {

// Reports the first failure to GoogleTest, with the case as an input file.
void ExpectConforms(absl::string_view strategy);

}  // namespace qip

#endif  // STRATEGIES_CONFORMANCE_H_

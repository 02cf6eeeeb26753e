// The statement, word for word. Nothing here shares code with the solver.

#ifndef CORE_TESTING_DEFINITION_H_
#define CORE_TESTING_DEFINITION_H_

#include <cstdint>
#include <vector>

#include "core/case.h"

namespace qip {

bool Satisfies(const Sequence& x, const Case& problem);

// Looks at every pair.
int64_t ScoreByDefinition(const Sequence& x, int k, const Query& query);

// Looks at all k^n sequences.
std::vector<Sequence> FeasibleSequences(const Case& problem);

}  // namespace qip

#endif  // CORE_TESTING_DEFINITION_H_

// The ways to make one case simpler. They may leave it infeasible.

#ifndef CORE_CONTEST_STRESS_EDITS_H_
#define CORE_CONTEST_STRESS_EDITS_H_

#include <cstddef>
#include <vector>

#include "core/case.h"

namespace qip {

// Removes variables [first, first + count) and their gaps.
Case WithoutVariables(const Case& problem, size_t first, size_t count);

// Makes one variable of the two ends of each of gaps [first, first + count).
Case WithGapsContracted(const Case& problem, size_t first, size_t count);

// Moves into the ranges what the gaps imply, which frees gaps to go.
Case WithTightRanges(Case problem);

std::vector<Range> NarrowerRanges(Range range);

// Queries with smaller or rounder weights, the simplest first.
std::vector<Query> SimplerQueries(const Query& query, int k);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_EDITS_H_

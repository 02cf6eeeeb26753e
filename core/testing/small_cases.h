// Plain, unaimed cases for the tests of the layers below the generators.

#ifndef CORE_TESTING_SMALL_CASES_H_
#define CORE_TESTING_SMALL_CASES_H_

#include <random>
#include <vector>

#include "absl/functional/function_ref.h"
#include "core/case.h"
#include "core/io/input_file.h"

namespace qip {

// Every choice of ranges and of one gap or none for each pair, feasible or not.
// For n = 3, ranges and gaps that act alike after tightening are left out.
void ForEachTinyCase(int k, int n, absl::FunctionRef<void(const Case&)> visit);

// Has up to 3n gaps, loops and repeats among them, and often few or none.
Case RandomFeasibleCase(std::mt19937_64& random, int k, int n);

// At every scale, and mostly where the quadratic term matters.
std::vector<Query> RandomQueries(std::mt19937_64& random, const Case& problem,
                                 int count);

// Cases of every k, of up to `n` variables and `queries` queries.
InputFile RandomInput(std::mt19937_64& random, int cases, int n, int queries);

}  // namespace qip

#endif  // CORE_TESTING_SMALL_CASES_H_

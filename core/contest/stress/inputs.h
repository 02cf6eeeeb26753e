// The inputs that `stress` may feed to a program: only such as a right program
// for the contest must get right.

#ifndef CORE_CONTEST_STRESS_INPUTS_H_
#define CORE_CONTEST_STRESS_INPUTS_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "core/contest/generate/random.h"
#include "core/io/input_file.h"
#include "core/io/source.h"
#include "core/read/loader.h"

namespace qip {

// Whether the case is feasible, and has n <= 600, m <= 3n, b < k and a query.
bool IsFair(const TestCase& test);

// Reads a file in which every case is fair, within the contest's totals.
absl::StatusOr<InputFile> ReadFair(Source& source, Notes notes);

// The input for a round of the search, from 0: tiny at first, and then of
// every size up to whole test points.
InputFile MakeTrial(Random& random, int64_t round);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_INPUTS_H_

// The inputs that the search goes through.

#ifndef CORE_CONTEST_STRESS_ROUNDS_H_
#define CORE_CONTEST_STRESS_ROUNDS_H_

#include <cstdint>

#include "core/io/input_file.h"

namespace qip {

// A valid input for each round from 0. Tiny cases come first, since a failure
// among them costs the least. Then comes each extreme of the generator on its
// own, and from there on whole test points, the heaviest first, take turns with
// files of any T and cases of any size.
InputFile MakeRound(uint64_t seed, int64_t round);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_ROUNDS_H_

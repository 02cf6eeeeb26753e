// The ways in which contestants get the problem wrong: the measure of how
// strong our test data is. None has undefined behaviour, and each gives the
// same result on every run.

#ifndef CORE_CONTEST_TESTING_WRONG_SOLUTIONS_H_
#define CORE_CONTEST_TESTING_WRONG_SOLUTIONS_H_

#include <optional>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/contest/testing/solution.h"

namespace qip {

// Each has one mistake, and fails on some input within the contest's rules.
std::vector<Solution> WrongSolutions();

std::optional<Solution> FindWrongSolution(absl::string_view name);

}  // namespace qip

#endif  // CORE_CONTEST_TESTING_WRONG_SOLUTIONS_H_

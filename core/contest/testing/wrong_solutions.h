// The ways in which contestants get the problem wrong: the measure of how
// strong our test data is. None has undefined behaviour, and each gives the
// same result on every run.

#ifndef CORE_CONTEST_TESTING_WRONG_SOLUTIONS_H_
#define CORE_CONTEST_TESTING_WRONG_SOLUTIONS_H_

#include <optional>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/contest/testing/submission.h"

namespace qip {

// Each has one mistake, and fails on some input within the contest's rules.
std::vector<Submission> WrongSolutions();

std::optional<Submission> FindWrongSolution(absl::string_view name);

}  // namespace qip

#endif  // CORE_CONTEST_TESTING_WRONG_SOLUTIONS_H_

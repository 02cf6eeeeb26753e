// Makes a failure smaller for as long as its verdict stays the same.
//
// Each edit is tried on all of a file's cases, queries, variables or gaps, then
// on halves, quarters and so on. Stretches of one length are given up after
// Patience() misses in a row. So a small failure ends where no one edit helps,
// and one that has to be large, as for an array that is a little too small,
// takes a number of attempts logarithmic in its size.

#ifndef CORE_CONTEST_STRESS_SHRINKER_H_
#define CORE_CONTEST_STRESS_SHRINKER_H_

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/contest/stress/failure.h"

namespace qip {

// Runs the program on a fair input. It may add cases at the end.
using Attempt = absl::FunctionRef<absl::StatusOr<TestResult>(const InputFile&)>;

// `failure` must be fair, and is at all times the smallest so far. The first
// error of `attempt` ends the work, and is returned.
absl::Status Shrink(Failure& failure, Attempt attempt);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_SHRINKER_H_

// Shrinks a time-out, without waiting out the limit on every attempt.
//
// It is shrunk under a far shorter limit, which a program that hangs also
// exceeds. One that is only slow may get through the result in time, so the
// full limit is then tried on ever larger inputs from along the way.

#ifndef CORE_CONTEST_STRESS_TIME_OUT_H_
#define CORE_CONTEST_STRESS_TIME_OUT_H_

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "core/contest/stress/failure.h"

namespace qip {

// Runs the program on a fair input for at most so long.
using TimedAttempt = absl::FunctionRef<absl::StatusOr<TestResult>(
    const InputFile&, double seconds)>;

// `failure` is at all times one that ran out of the full `time_limit`. Returns
// whether anything did so again, which takes a few times that limit in all.
absl::StatusOr<bool> ShrinkTimeOut(Failure& failure, double time_limit,
                                   TimedAttempt attempt);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_TIME_OUT_H_

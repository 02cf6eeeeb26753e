// Fair inputs (core/contest/judge/referee.h), and *valid* ones, which keep all
// the contest's rules. A case of a few variables is only valid among as many
// cases, and those would hide the point of a failure.

#ifndef CORE_CONTEST_STRESS_FAIR_H_
#define CORE_CONTEST_STRESS_FAIR_H_

#include "absl/status/statusor.h"
#include "core/io/input_file.h"
#include "core/io/source.h"
#include "core/read/loader.h"

namespace qip {

// These take each range, gap and query to be well formed.
bool IsFair(const InputFile& file);
bool IsValid(const InputFile& file);

// The smallest case there is.
TestCase Filler(int k);

// A fair `file` with the fewest fillers at its end that make it valid, or with
// none if no number does.
InputFile Padded(InputFile file);

// Reads a fair file, or names the line and the rule. One that is fair but for
// the row of its test point is noted, and becomes one of no test point.
// Cancelled once Interrupted().
absl::StatusOr<InputFile> ReadFair(Source& source, const Notes& notes);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_FAIR_H_

// The setter's strict check of an input file. It accepts what a testlib
// validator of the statement would: the exact form, the contest's rules, and
// feasibility.

#ifndef CORE_CONTEST_VALIDATE_VALIDATION_H_
#define CORE_CONTEST_VALIDATE_VALIDATION_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "core/contest/rules/contest.h"
#include "core/contest/validate/faults.h"
#include "core/io/source.h"

namespace qip {

struct Validation {
  const TestPoint* point = nullptr;  // The one that the file was held to.
  std::vector<Faults> faults;        // Each kind once, by its first line.
  std::vector<std::string> notes;    // What could not be checked.

  bool valid() const { return faults.empty(); }
};

// Holds `source` to `point`, or if that is null to the one in its header. Fails
// only if the source cannot be read.
absl::StatusOr<Validation> Validate(Source& source, const TestPoint* point);

}  // namespace qip

#endif  // CORE_CONTEST_VALIDATE_VALIDATION_H_

// The setter's strict check of an input file.

#ifndef CORE_CONTEST_VALIDATE_VALIDATION_H_
#define CORE_CONTEST_VALIDATE_VALIDATION_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "core/contest/rules/contest.h"
#include "core/io/source.h"

namespace qip {

struct Violation {
  int64_t line;
  std::string message;
};

struct Violations {
  std::string kind;
  int64_t count = 0;
  std::vector<Violation> first;
};

struct Validation {
  const TestPoint* point = nullptr;  // The one that the file was held to.
  std::vector<Violations> kinds;     // By their first line.
  std::vector<std::string> notes;    // What could not be checked.

  bool valid() const { return kinds.empty(); }
};

// Holds `source` to `point`, or if that is null to the one in its header. Fails
// only if the source cannot be read.
absl::StatusOr<Validation> Validate(Source& source, const TestPoint* point);

}  // namespace qip

#endif  // CORE_CONTEST_VALIDATE_VALIDATION_H_

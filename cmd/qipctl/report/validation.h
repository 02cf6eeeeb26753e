// What `validate` found, for people and for programs.

#ifndef CMD_QIPCTL_REPORT_VALIDATION_H_
#define CMD_QIPCTL_REPORT_VALIDATION_H_

#include <string>
#include <utility>

#include "absl/types/span.h"
#include "core/contest/validate/validation.h"

namespace qip {

std::string ValidationText(const std::string& name,
                           const Validation& validation);

// `files` are paths with their results. `valid` is false also if some file
// could not be read.
std::string ValidationJson(
    bool valid, absl::Span<const std::pair<std::string, Validation>> files);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_VALIDATION_H_

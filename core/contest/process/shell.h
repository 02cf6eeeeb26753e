// Commands as a shell takes them.

#ifndef CORE_CONTEST_PROCESS_SHELL_H_
#define CORE_CONTEST_PROCESS_SHELL_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "core/contest/process/execution.h"

namespace qip {

// One printable line that a shell splits into just these words.
std::string ShellLine(absl::Span<const std::string> words);

// `command` with a path for its first word, which is looked for on $PATH and
// then in this folder. FailedPrecondition if there is no such program.
absl::StatusOr<std::vector<std::string>> Locate(
    std::vector<std::string> command);

// FailedPrecondition, with the cause, if `execution` shows that the program at
// `path` never came to run.
absl::Status CheckStart(const std::string& path, const Execution& execution);

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_SHELL_H_

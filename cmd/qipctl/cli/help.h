// The text of --help.

#ifndef CMD_QIPCTL_CLI_HELP_H_
#define CMD_QIPCTL_CLI_HELP_H_

#include <cstddef>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "cmd/qipctl/cli/command.h"

namespace qip {

inline constexpr absl::string_view kExitStatuses =
    "0 done, equal, valid, accepted or proved; 1 a difference, an invalid "
    "file, a failed program or a failed proof; 2 trouble: usage, bad input or "
    "test data, an infeasible case, a failed write.";

std::string Help(absl::Span<const Command* const> commands);
std::string Help(const Command& command);

// The lines of a command's usage or examples, with "qipctl NAME" before each.
std::vector<std::string> Invocations(const Command& command,
                                     absl::string_view lines);

// "-o, --output PATH".
std::string Signature(const Flag& flag);

// A flag's help, with its choices.
std::string Explanation(const Flag& flag);

// Breaks `text` into lines of 80 columns that start at column `indent`. The
// first is not indented.
std::string Wrap(absl::string_view text, size_t indent);

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_HELP_H_

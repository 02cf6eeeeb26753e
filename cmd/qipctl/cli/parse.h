// From the words of a command line to an exit status.

#ifndef CMD_QIPCTL_CLI_PARSE_H_
#define CMD_QIPCTL_CLI_PARSE_H_

#include <string>
#include <vector>

#include "absl/types/span.h"
#include "cmd/qipctl/cli/command.h"

namespace qip {

// `words` are those after the program's name.
absl::StatusOr<Exit> RunCommandLine(absl::Span<const Command* const> commands,
                                    std::vector<std::string> words);

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_PARSE_H_

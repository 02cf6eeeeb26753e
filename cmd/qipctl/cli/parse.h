// From the words of a command line to an exit status.
//
// Flags may stand anywhere before "--", as `--name value`, `--name=value`,
// `-o value` or `-ovalue`, and letters may share a dash. Names are never
// abbreviated, so that a new flag breaks no script.
//
// The parser is our own because it has only the table of a Command to walk.
// Setting up a library's parser adds half to the work of solving a small file.

#ifndef CMD_QIPCTL_CLI_PARSE_H_
#define CMD_QIPCTL_CLI_PARSE_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "cmd/qipctl/cli/command.h"

namespace qip {

// `words` are those after the program's name. An error in them is one line,
// with the right spelling of a near miss.
absl::StatusOr<Exit> RunCommandLine(absl::Span<const Command* const> commands,
                                    std::vector<std::string> words);

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_PARSE_H_

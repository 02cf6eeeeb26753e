// The flags that `judge` and `stress` share.

#ifndef CMD_QIPCTL_CLI_PROGRAM_FLAGS_H_
#define CMD_QIPCTL_CLI_PROGRAM_FLAGS_H_

#include "cmd/qipctl/cli/command.h"
#include "core/contest/process/runner.h"

namespace qip {

// The program and its limits, as the command line gives them.
struct ProgramFlags {
  Flag TimeLimit();
  Flag MemoryLimit();
  absl::StatusOr<std::unique_ptr<Runner>> MakeRunner() const;

  std::vector<std::string> command;
  std::optional<double> seconds;
  std::optional<uint64_t> megabytes;
};

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_PROGRAM_FLAGS_H_

// The flags that `judge` and `stress` share.

#ifndef CMD_QIPCTL_CLI_PROGRAM_FLAGS_H_
#define CMD_QIPCTL_CLI_PROGRAM_FLAGS_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "cmd/qipctl/cli/command.h"
#include "core/contest/judge/program.h"

namespace qip {

// The program and how it is judged, as the command line gives them.
struct ProgramFlags {
  Flag TimeLimit();
  Flag MemoryLimit();

  // Makes the program and compiles it, and says if it will not be run as in the
  // contest. Interrupts are caught from here on. To be called before any thread
  // is started, and before a large input is read.
  absl::StatusOr<std::unique_ptr<Program>> Prepare() const;

  // The end of a command line that gives these flags again.
  std::vector<std::string> Words() const;

  std::vector<std::string> command;
  std::optional<double> seconds;
  std::optional<uint64_t> megabytes;
  bool lines = false;
};

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_PROGRAM_FLAGS_H_

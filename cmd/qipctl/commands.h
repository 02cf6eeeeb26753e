// The subcommands, each defined in the file of its name.

#ifndef CMD_QIPCTL_COMMANDS_H_
#define CMD_QIPCTL_COMMANDS_H_

#include "cmd/qipctl/cli/command.h"

namespace qip {

extern const Command kSolveCommand;
extern const Command kStrategiesCommand;

inline constexpr const Command* kCommands[] = {&kSolveCommand,
                                               &kStrategiesCommand};

}  // namespace qip

#endif  // CMD_QIPCTL_COMMANDS_H_

// The subcommands, each defined in the file of its name.

#ifndef CMD_QIPCTL_COMMANDS_H_
#define CMD_QIPCTL_COMMANDS_H_

#include "cmd/qipctl/cli/command.h"

namespace qip {

extern const Command kSolveCommand;
extern const Command kVerifyCommand;
extern const Command kStatsCommand;
extern const Command kDiffCommand;
extern const Command kValidateCommand;
extern const Command kGenCommand;
extern const Command kJudgeCommand;
extern const Command kStressCommand;
extern const Command kStrategiesCommand;

inline constexpr const Command* kCommands[] = {
    &kSolveCommand, &kVerifyCommand,   &kStatsCommand,
    &kDiffCommand,  &kValidateCommand, &kGenCommand,
    &kJudgeCommand, &kStressCommand,   &kStrategiesCommand};

}  // namespace qip

#endif  // CMD_QIPCTL_COMMANDS_H_

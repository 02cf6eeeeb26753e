// Lets a command finish tidily on Ctrl-C, SIGTERM or SIGHUP.

#ifndef CMD_QIPCTL_RUN_INTERRUPT_H_
#define CMD_QIPCTL_RUN_INTERRUPT_H_

namespace qip {

// From now on such a signal is only noted.
void CatchInterrupts();

bool Interrupted();

// Ends the program by the signal that was noted, if one was.
void DieIfInterrupted();

}  // namespace qip

#endif  // CMD_QIPCTL_RUN_INTERRUPT_H_

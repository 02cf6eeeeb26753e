// Lets a command finish tidily on Ctrl-C, SIGTERM or SIGHUP.

#ifndef CORE_CONTEST_PROCESS_INTERRUPT_H_
#define CORE_CONTEST_PROCESS_INTERRUPT_H_

namespace qip {

// From now on such a signal is only noted.
void CatchInterrupts();

bool Interrupted();

// Ends the program by the signal that was noted, if one was.
void DieIfInterrupted();

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_INTERRUPT_H_

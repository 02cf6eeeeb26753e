// Watches system calls for a refusal of memory. A program that ignores a null
// from malloc, or whose arrays cannot be loaded, leaves no other sign of one.

#ifndef CORE_CONTEST_PROCESS_TRACING_H_
#define CORE_CONTEST_PROCESS_TRACING_H_

#include <sys/types.h>

namespace qip {

// From now on this process, and all that it starts, stop for its parent at each
// system call. Does nothing where the system forbids that.
void AskToBeTraced();

// Whether `stopped` is on its way out of a call that failed with ENOMEM.
bool WasRefusedMemory(pid_t stopped);

// Lets it go on, with the signal that stopped it unless tracing caused that.
void Resume(pid_t stopped, int signal);

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_TRACING_H_

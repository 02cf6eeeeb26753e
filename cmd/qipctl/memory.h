// How the program as a whole gets its memory. A library has no business
// deciding this, so it is not in the core.

#ifndef CMD_QIPCTL_MEMORY_H_
#define CMD_QIPCTL_MEMORY_H_

namespace qip {

// Tunes the allocator, and makes running out of memory an error with status 2.
void SetUpMemory();

}  // namespace qip

#endif  // CMD_QIPCTL_MEMORY_H_

// What /proc tells of the processes below this one. They run on meanwhile, so a
// figure may be too low; none is too high.

#ifndef CORE_CONTEST_PROCESS_PROCESSES_H_
#define CORE_CONTEST_PROCESS_PROCESSES_H_

#include <sys/types.h>

#include <cstdint>
#include <vector>

namespace qip {

// Children, grandchildren and so on, each after its parent. Empty on a kernel
// that does not list them.
std::vector<pid_t> Descendants();

struct Usage {
  double cpu_seconds = 0;     // With that of the children they have waited for.
  int64_t peak_bytes = 0;     // Resident; pages that they share count once.
  int64_t address_bytes = 0;  // The most that one of them has mapped.
  bool awake = false;         // Whether a thread runs, or waits for a core.
};

// Of all `processes` together, whose memory has been as high as `peak_bytes`.
Usage UsageOf(const std::vector<pid_t>& processes, int64_t peak_bytes);

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_PROCESSES_H_

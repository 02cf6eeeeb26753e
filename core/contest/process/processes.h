// What /proc tells of the processes below this one.

#ifndef CORE_CONTEST_PROCESS_PROCESSES_H_
#define CORE_CONTEST_PROCESS_PROCESSES_H_

#include <sys/types.h>

#include <cstdint>
#include <vector>

namespace qip {

struct Usage {
  double cpu_seconds = 0;
  int64_t resident_bytes = 0;
};

// Children, grandchildren and so on. Empty on a kernel that does not list them.
std::vector<pid_t> Descendants();

// Of one process, with the time of the children that it has waited for.
Usage UsageOf(pid_t process);

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_PROCESSES_H_

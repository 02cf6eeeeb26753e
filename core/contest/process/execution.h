// One run of a program under limits, counted as a judge counts them. Time and
// memory are those of the program and of all that it starts. This happens in
// the keeper process: see keeper.h.

#ifndef CORE_CONTEST_PROCESS_EXECUTION_H_
#define CORE_CONTEST_PROCESS_EXECUTION_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"

namespace qip {

// A question that a plain run cannot answer. Asking it may change how the
// program behaves, so it takes a run of its own.
enum class Probe {
  kNone,
  kAddressSpace,  // Does it still work if the memory limit is on address space?
  kRefusals,      // Does the system refuse it memory?
};

struct Limits {
  double seconds = 0;        // Of CPU time.
  int64_t memory_bytes = 0;  // Resident.
  int64_t stack_bytes = 0;
  int64_t file_bytes = 0;  // Of any one file that it writes.
  Probe probe = Probe::kNone;

  // Of running and sleeping together. Waiting for a core is neither.
  double patience_seconds() const { return 2 * seconds + 0.5; }
};

// Where a program runs, and the files of its standard input and output.
struct Places {
  std::string folder;
  std::string input;
  std::string output;
};

// Plain bytes, since it goes through a socket.
struct Execution {
  // Its standard error; of a long one, the start and the end.
  absl::string_view errors() const { return {error_bytes, error_size}; }

  int start_error = 0;  // An errno, if the program could not be started.
  int wait_status = 0;
  double cpu_seconds = 0;
  int64_t peak_bytes = 0;  // Shared pages count once.
  // The most that one process was seen to map. We look every 10 ms.
  int64_t address_bytes = 0;
  bool overslept = false;
  bool refused_memory = false;  // Seen only by Probe::kRefusals.
  size_t error_size = 0;
  char error_bytes[1 << 15] = {};
};

// The largest stack that a program can be given here.
int64_t MostStackBytes();

// Runs `command`, whose first word is a path, and ends all that it started.
// Gives up early once `stop` can be read or is closed. The caller must be a
// child subreaper with no other children, and have SIGCHLD blocked.
Execution Execute(std::vector<std::string> command, const Places& places,
                  const Limits& limits, int stop);

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_EXECUTION_H_

// One run of a program under limits. This happens in the keeper process: see
// runner.h.

#ifndef CORE_CONTEST_PROCESS_EXECUTION_H_
#define CORE_CONTEST_PROCESS_EXECUTION_H_

#include <cstdint>
#include <string>
#include <vector>

namespace qip {

struct Limits {
  double seconds;  // Of CPU time.
  int64_t memory_bytes;
  int64_t output_bytes;

  // For a program that sleeps or waits.
  double wall_seconds() const { return 2 * seconds + 0.5; }
};

struct Launch {
  std::vector<std::string> command;  // Its first word is a path.
  std::string folder;
  std::string input;
  std::string output;
};

// Plain bytes, since it goes through a socket.
struct Execution {
  int start_error = 0;  // An errno, if the program could not be started.
  int wait_status = 0;
  // Of the program and all that it started.
  double cpu_seconds = 0;
  int64_t peak_bytes = 0;
  bool out_of_wall_time = false;
  char last_words[256] = {};  // The end of its standard error.
};

// Runs the program, ends all that it started, and reports. Gives up early once
// `stop` can be read or is closed. The caller must be a child subreaper with no
// other children, and have SIGCHLD blocked.
Execution Execute(const Launch& launch, const Limits& limits, int stop);

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_EXECUTION_H_

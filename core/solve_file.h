// Solves a whole input as `qipctl solve` does: as fast, as tolerantly, and in
// memory that grows with neither the cases nor the queries.
//
//   absl::Status status = SolveFile("qip22.in", "qip22.ans");
//   status = SolveFile(std::cin, std::cout, {.witness = true});
//
// Link //strategies too, or strategies of your own. Threads may call these at
// once. Threads that a call starts are kept, asleep, for the next.

#ifndef CORE_SOLVE_FILE_H_
#define CORE_SOLVE_FILE_H_

#include <iosfwd>
#include <string>

#include "absl/status/status.h"

namespace qip {

struct SolveOptions {
  // The one to use for every case; by default the best that applies to each.
  std::string strategy;

  // Whether an optimal sequence follows each answer on its line.
  bool witness = false;

  // At most; by default the cores that the process may use.
  int threads = 0;
};

// The output appears whole or not at all, and never replaces the input. "-" is
// standard input or output. An error names the line and the cause.
absl::Status SolveFile(const std::string& input, const std::string& output,
                       const SolveOptions& options = {});

// After an error, what has been written is a right start of the answers. The
// streams are used from one thread at a time each, and must not throw.
absl::Status SolveFile(std::istream& input, std::ostream& output,
                       const SolveOptions& options = {});

}  // namespace qip

#endif  // CORE_SOLVE_FILE_H_

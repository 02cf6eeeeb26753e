// Watches one solve: progress on a terminal, and the report of --verbose.

#ifndef CMD_QIPCTL_REPORT_SOLVE_MONITOR_H_
#define CMD_QIPCTL_REPORT_SOLVE_MONITOR_H_

#include <chrono>
#include <optional>
#include <string>

#include "cmd/qipctl/cli/console.h"
#include "core/io/source.h"
#include "core/solve/monitor.h"

namespace qip {

class SolveMonitor {
 public:
  // `source` must outlive it. Answers on standard output may share a terminal
  // with the progress line.
  SolveMonitor(const Source& source, bool verbose, bool to_standard_output);

  // Null if nobody is looking, so that the solve loop keeps no books.
  Monitor* monitor() { return wanted_ ? &monitor_ : nullptr; }

  std::string Summary(int threads) const;

 private:
  std::string Describe() const;

  const Source& source_;
  bool wanted_;
  std::chrono::steady_clock::time_point start_;
  Monitor monitor_;
  std::optional<Progress> progress_;
};

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_SOLVE_MONITOR_H_

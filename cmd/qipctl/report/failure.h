// The report of `stress`.

#ifndef CMD_QIPCTL_REPORT_FAILURE_H_
#define CMD_QIPCTL_REPORT_FAILURE_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "core/contest/judge/program.h"
#include "core/contest/stress/hunt.h"

namespace qip {

// What there is to tell beside a hunt's findings. An empty path is none.
struct StressReport {
  std::string input;
  uint64_t seed = 0;  // If there is no input.
  absl::StatusOr<std::optional<SourceFault>> fault = std::nullopt;
  std::string saved;
  std::string hack;
};

// One line, while the hunt runs on another thread.
std::string DescribeProgress(const Hunt& hunt);

// A failure in full: the input, the right answer with a witness where the query
// is known, and what the program did. Or one line, that there is none.
std::string Describe(const Hunt& hunt, const StressReport& report);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_FAILURE_H_

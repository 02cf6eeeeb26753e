#include "cmd/qipctl/report/solve_monitor.h"

#include <unistd.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "core/io/words.h"
#include "core/kernels/kernels.h"

namespace qip {
namespace {

// "1-3, 7, 9-10, ...".
std::string ListCases(const Monitor::Share& share) {
  constexpr size_t kMostStretches = 8;
  const std::vector<int64_t>& cases = share.first_cases;
  std::vector<std::string> stretches;
  size_t next = 0;
  while (next < cases.size() && stretches.size() < kMostStretches) {
    const int64_t first = cases[next++];
    while (next < cases.size() && cases[next] == cases[next - 1] + 1) ++next;
    stretches.push_back(first == cases[next - 1]
                            ? absl::StrCat(first)
                            : absl::StrCat(first, "-", cases[next - 1]));
  }
  if (static_cast<int64_t>(next) < share.cases) stretches.emplace_back("...");
  return absl::StrJoin(stretches, ", ");
}

}  // namespace

SolveMonitor::SolveMonitor(const Source& source, bool verbose,
                           bool to_standard_output)
    : source_(source), wanted_(verbose) {
  if (verbose) start_ = std::chrono::steady_clock::now();
  if (!Progress::Wanted()) return;
  wanted_ = true;
  const bool shared = to_standard_output && isatty(STDOUT_FILENO) != 0;
  progress_.emplace([this, shared] {
    // Answers on the same terminal are progress enough, and so is typing.
    const bool quiet =
        (shared && monitor_.queries > 0) || monitor_.current_case == 0;
    return quiet ? "" : Describe();
  });
}

std::string SolveMonitor::Describe() const {
  return absl::StrFormat("case %d: %.0f%% solved; %d MB read, %d answers",
                         monitor_.current_case.load(),
                         100 * monitor_.share_of_case,
                         monitor_.bytes_read >> 20, monitor_.queries.load());
}

std::string SolveMonitor::Summary(int threads) const {
  const std::chrono::duration<double, std::milli> elapsed =
      std::chrono::steady_clock::now() - start_;
  std::string text = absl::StrFormat(
      "%s: %s in %.1f ms (%s kernels, up to %s)\n", source_.name(),
      Count(monitor_.queries, "query", "queries"), elapsed.count(),
      ActiveKernels().name, Count(threads, "thread"));
  for (const auto& [name, share] : monitor_.shares) {
    absl::StrAppendFormat(&text, "  %-17s %s: %s\n", name,
                          Count(share.cases, "case"), ListCases(share));
  }
  text += "  ms, all threads: ";
  for (size_t stage = 0; stage < kStageNames.size(); ++stage) {
    absl::StrAppendFormat(
        &text, " %s %.2f", kStageNames[stage],
        static_cast<double>(monitor_.nanoseconds[stage]) / 1e6);
  }
  return text + "\n";
}

}  // namespace qip

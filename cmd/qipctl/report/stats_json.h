// Statistics as JSON text. A file may have millions of cases, so each is turned
// into text at once.

#ifndef CMD_QIPCTL_REPORT_STATS_JSON_H_
#define CMD_QIPCTL_REPORT_STATS_JSON_H_

#include <string>

#include "absl/types/span.h"
#include "core/contest/stats/file_stats.h"

namespace qip {

std::string CaseJson(const CaseStats& stats);
std::string FileJson(const std::string& path, const FileStats& file,
                     absl::Span<const std::string> cases);
std::string StatsJson(absl::Span<const std::string> files);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_STATS_JSON_H_

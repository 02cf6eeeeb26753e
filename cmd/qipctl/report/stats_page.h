// The report of `stats --html`: one page that loads nothing and runs nothing.

#ifndef CMD_QIPCTL_REPORT_STATS_PAGE_H_
#define CMD_QIPCTL_REPORT_STATS_PAGE_H_

#include <string>
#include <vector>

#include "absl/types/span.h"
#include "core/contest/stats/file_stats.h"

namespace qip {

// The few most telling cases: those in which the most candidates win.
class Showcase {
 public:
  struct Entry {
    std::string file;
    CaseStats stats;
  };

  void Offer(Entry entry);
  const std::vector<Entry>& entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
};

std::string MakePage(absl::Span<const FileStats> files,
                     const Showcase& showcase);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_STATS_PAGE_H_

// The pictures of one case with k = 5.

#ifndef CMD_QIPCTL_REPORT_STATS_PLOTS_H_
#define CMD_QIPCTL_REPORT_STATS_PLOTS_H_

#include <string>

#include "core/contest/stats/case_stats.h"

namespace qip {

// The hull with each vertex's wins, and the query plane coloured by winner,
// whole and close up. Their size is bounded whatever the case's is.
std::string PlotCase(const CaseStats& stats);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_STATS_PLOTS_H_

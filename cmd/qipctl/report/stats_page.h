// The report of `stats --html`: one page that loads nothing and runs nothing.

#ifndef CMD_QIPCTL_REPORT_STATS_PAGE_H_
#define CMD_QIPCTL_REPORT_STATS_PAGE_H_

#include <string>

#include "core/contest/stats/survey.h"

namespace qip {

std::string MakePage(const Survey& survey);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_STATS_PAGE_H_

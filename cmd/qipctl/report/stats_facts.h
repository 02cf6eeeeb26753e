// Statistics as labelled phrases, for the terminal and the page alike.

#ifndef CMD_QIPCTL_REPORT_STATS_FACTS_H_
#define CMD_QIPCTL_REPORT_STATS_FACTS_H_

#include <string>
#include <vector>

#include "absl/types/span.h"
#include "core/contest/stats/survey.h"

namespace qip {

struct Fact {
  std::string label;
  std::string text;
};

// The first row is the heading.
using Table = std::vector<std::vector<std::string>>;

std::vector<Fact> FactsOf(const Survey& survey);
std::vector<Fact> FactsOf(const FileStats& file);
std::vector<Fact> FactsOf(const CaseStats& stats);

Table TableOf(absl::Span<const FileStats> files);
Table CandidateTable(const CaseStats& stats);

// For a terminal: one screen for a file, or a row for each of several.
std::string ShowFiles(const Survey& survey, bool as_rows);

// For a terminal: each example with its candidates.
std::string ShowExamples(const Survey& survey);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_STATS_FACTS_H_

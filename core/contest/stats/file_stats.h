// The summary of one input file, in memory that does not grow with it.

#ifndef CORE_CONTEST_STATS_FILE_STATS_H_
#define CORE_CONTEST_STATS_FILE_STATS_H_

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/contest/stats/bounds.h"
#include "core/contest/stats/case_stats.h"
#include "core/io/source.h"
#include "core/read/loader.h"

namespace qip {

struct FileStats {
  std::string name;  // Printable.
  uint64_t point = 0;
  int64_t cases = 0;
  std::map<int, int64_t> cases_by_k;
  std::map<std::string, int64_t> cases_by_strategy;
  Sizes largest = {};  // Each on its own.
  int64_t largest_hull = 0;
  Tally tally;
  Reach reach;
  // The test points whose limits it keeps, supposing property C where needed.
  std::vector<int> fits;

  // Of A and B, those that the file as a whole has.
  std::vector<std::string> Properties() const;

  // A plain sentence for each way in which the data is weak, the bounds that it
  // does not reach among them.
  std::vector<std::string> Weaknesses() const;
};

using CaseVisitor = absl::FunctionRef<absl::Status(const CaseStats&)>;

// Solves the file, and hands each case to `visit` on the way; so some may have
// been visited when the file turns out to be malformed or infeasible.
absl::StatusOr<FileStats> Analyse(Source& source, Notes notes,
                                  CaseVisitor visit);

}  // namespace qip

#endif  // CORE_CONTEST_STATS_FILE_STATS_H_

// The statistics of several files, such as a suite. Memory grows with the
// number of files only.

#ifndef CORE_CONTEST_STATS_SURVEY_H_
#define CORE_CONTEST_STATS_SURVEY_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "core/contest/stats/file_stats.h"

namespace qip {

class Survey {
 public:
  struct Example {
    std::string file;
    CaseStats stats;
  };
  static constexpr size_t kMostExamples = 4;

  // With `only_case`, that case of each file is the only one to be visited and
  // to be an example. A file's own statistics still cover all its cases.
  explicit Survey(std::optional<int64_t> only_case) : only_case_(only_case) {}

  // Like Analyse. A file that fails leaves the survey as it was.
  absl::Status Add(Source& source, Notes notes, CaseVisitor visit);

  const std::vector<FileStats>& files() const { return files_; }

  // The chosen case of each file; or else the few most telling cases, those in
  // which the most candidates win.
  const std::vector<Example>& examples() const { return examples_; }

  // The bounds that no file reaches, though some file's test point allows it.
  std::vector<Unreached> Missed() const;

 private:
  void Offer(Example example, std::vector<Example>& examples) const;

  std::optional<int64_t> only_case_;
  std::vector<FileStats> files_;
  std::vector<Example> examples_;
};

}  // namespace qip

#endif  // CORE_CONTEST_STATS_SURVEY_H_

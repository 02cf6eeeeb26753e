#include "core/contest/stats/file_stats.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "core/parallel/threads.h"
#include "core/read/batch_reader.h"

namespace qip {
namespace {

void AddCase(const CaseStats& stats, FileStats& file) {
  ++file.cases;
  ++file.cases_by_k[stats.sizes.k];
  ++file.cases_by_strategy[stats.strategy];
  file.largest = {std::max(file.largest.k, stats.sizes.k),
                  std::max(file.largest.n, stats.sizes.n),
                  std::max(file.largest.m, stats.sizes.m),
                  std::max(file.largest.q, stats.sizes.q)};
  file.largest_hull = std::max(file.largest_hull, stats.hull_vertices);
  file.tally += stats.tally;
}

// Strikes test points off a list as cases break their rules.
class Fitter {
 public:
  Fitter(int64_t cases, std::vector<int>& fits) : fits_(fits) {
    for (const TestPoint& point : kTestPoints) {
      fits.push_back(point.number);
      rules_.emplace_back(
          &point, cases,
          [&fits, &point](absl::string_view, const std::string&) {
            std::erase(fits, point.number);
          });
    }
  }

  void Add(const LoadedCase& loaded) {
    const Case& problem = loaded.problem;
    if (HasTooWideGap(problem)) {
      fits_.clear();
    }
    for (const int number : std::vector(fits_)) {
      rules_[number - 1].Add(
          {problem.k, problem.n(), problem.m(), loaded.queries});
    }
  }

 private:
  std::vector<int>& fits_;
  std::vector<Rules> rules_;
};

}  // namespace

std::vector<std::string> FileStats::Properties() const {
  std::vector<std::string> properties;
  if (tally.gaps == 0) properties.emplace_back("A");
  if (largest.m <= kFewGaps && tally.gaps <= kFewGapsInFile)
    properties.emplace_back("B");
  return properties;
}

std::vector<std::string> FileStats::Weaknesses() const {
  std::vector<std::string> weak;
  const bool has_hulls = largest.k == kMaxK;
  const bool has_choice = tally.candidates > cases;
  if (largest.k > kMinK && !has_choice) {
    weak.emplace_back(
        "Every case has one candidate, so no query makes a program choose.");
  }
  if (has_hulls && tally.inner == 0) {
    weak.emplace_back(
        "No query needs an inner hull vertex: a program that tries only all "
        "2s, all 3s and all 4s passes.");
  }
  if (has_hulls && tally.pieces == 0 && tally.gaps > 0) {
    weak.emplace_back(
        "No gap still binds after tightening: a program with no minimum cut "
        "passes.");
  }
  if (has_choice && tally.quadratic * 100 < tally.queries) {
    weak.emplace_back(
        "The quadratic term decides under 1% of the queries: a program that "
        "picks by the weights alone may pass.");
  }
  if (tally.never_win * 4 > tally.candidates) {
    weak.emplace_back(
        "Over a quarter of the candidates never win: a program may miss them "
        "and pass.");
  }
  if (tally.over_32_bits == 0) {
    weak.emplace_back(
        "No answer passes 32 bits: a program that keeps W in an int passes.");
  }
  for (const Unreached& bound : reach.Missed()) weak.push_back(bound.message);
  return weak;
}

absl::StatusOr<FileStats> Analyse(Source& source, Notes notes,
                                  CaseVisitor visit) {
  FileStats file = {.name = source.name()};
  BatchReader reader(source, std::move(notes));
  std::optional<Fitter> fitter;
  std::optional<CaseAnalyst> analyst;
  QIP_RETURN_IF_ERROR(reader.ForEach([&](const Batch& batch) {
    if (!fitter) fitter.emplace(reader.cases(), file.fits);
    if (!analyst) {
      fitter->Add(*batch.loaded);
      file.reach.Add(batch.loaded->problem, batch.loaded->queries);
      QIP_ASSIGN_OR_RETURN(
          auto solved,
          SolvedCase::Create(batch.loaded, nullptr, {UsableCores()}));
      analyst.emplace(std::move(solved));
    }
    for (size_t i = 0; i < batch.count; ++i) {
      analyst->Add(batch.query(i));
      file.reach.Add(batch.query(i), batch.loaded->problem.k);
    }
    if (!batch.ends_case()) return absl::OkStatus();
    const CaseStats stats = std::move(*analyst).Finish();
    analyst.reset();
    AddCase(stats, file);
    return visit(stats);
  }));
  file.point = reader.point();
  file.reach.Finish(FindTestPoint(file.point));
  return file;
}

}  // namespace qip

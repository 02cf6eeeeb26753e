#include "core/contest/stats/survey.h"

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>

#include "core/io/status.h"
#include "core/io/words.h"

namespace qip {

absl::Status Survey::Add(Source& source, Notes notes, CaseVisitor visit) {
  std::vector<Example> examples;
  const auto take = [&](const CaseStats& stats) {
    if (only_case_ && *only_case_ != stats.number) return absl::OkStatus();
    Offer({source.name(), stats}, examples);
    return visit(stats);
  };
  QIP_ASSIGN_OR_RETURN(FileStats file, Analyse(source, std::move(notes), take));
  if (only_case_ && examples.empty()) {
    return Error(file.name, ": there is no case ", *only_case_, " in its ",
                 Count(file.cases, "case"));
  }
  for (Example& example : examples) Offer(std::move(example), examples_);
  files_.push_back(std::move(file));
  return absl::OkStatus();
}

std::vector<Unreached> Survey::Missed() const {
  Reach reach;
  for (const FileStats& file : files_) reach.Join(file.reach);
  return reach.Missed();
}

void Survey::Offer(Example example, std::vector<Example>& examples) const {
  if (only_case_) return examples.push_back(std::move(example));
  const auto telling = [](const Example& one) {
    const Tally& tally = one.stats.tally;
    return std::tuple(one.stats.sizes.k, tally.candidates - tally.never_win,
                      tally.candidates);
  };
  const auto place = std::ranges::upper_bound(examples, telling(example),
                                              std::greater(), telling);
  examples.insert(place, std::move(example));
  if (examples.size() > kMostExamples) examples.pop_back();
}

}  // namespace qip

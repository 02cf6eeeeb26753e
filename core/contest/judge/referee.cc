#include "core/contest/judge/referee.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"

namespace qip {

Referee::Referee(int64_t point, int64_t cases)
    : rules_(FindTestPoint(point), cases,
             [this](absl::string_view kind, const std::string& sentence) {
               if (kind != "variables") Note(sentence);
             }) {
  if (point != 0 && FindTestPoint(point) == nullptr) Note("no test point");
}

const std::optional<std::string>& Referee::Add(const Case& problem,
                                               int64_t queries) {
  if (problem.n() < 1 || problem.n() > kContestVariables) {
    Note(absl::StrCat("n must be 1 to ", kContestVariables, ", found ",
                      problem.n()));
  }
  if (HasTooWideGap(problem)) Note("b must be below k");
  rules_.Add({problem.k, problem.n(), problem.m(), queries});
  return broken_;
}

void Referee::Note(const std::string& sentence) {
  if (!broken_) broken_ = sentence;
}

}  // namespace qip

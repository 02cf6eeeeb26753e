#include "core/contest/rules/rules.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "absl/strings/str_cat.h"

namespace qip {

bool HasTooWideGap(const Case& problem) {
  return std::ranges::any_of(
      problem.gaps, [&](const Gap& gap) { return gap.b >= problem.k; });
}

Rules::Rules(const TestPoint* point, int64_t cases, Broken broken)
    : point_(point), cases_(cases), broken_(std::move(broken)) {
  Limit("cases", "T", cases, point ? point->cases : kContestCases,
        point != nullptr);
}

void Rules::Add(const Sizes& sizes) {
  ++number_;
  Limit("variables", "n, by max(T / i, 2 log2 T),", sizes.n,
        ContestVariables(cases_, number_), false);
  Limit("gaps", "m, by 3n,", sizes.m, kGapsPerVariable * sizes.n, false);
  if (sizes.q == 0) broken_("queries", "q must be at least 1, found 0");
  Total("queries", "the total of queries", queries_, sizes.q,
        point_ ? point_->queries : kContestQueries);
  if (point_ == nullptr) return;
  if (sizes.k != point_->k) {
    broken_("k", absl::StrCat("k must be ", point_->k, " at test point ",
                              point_->number, ", found ", sizes.k));
  }
  if (point_->property == Property::kA) {
    Limit("property-a", "m, by property A,", sizes.m, 0, true);
  } else if (point_->property == Property::kB) {
    Limit("property-b", "m, by property B,", sizes.m, kFewGaps, true);
    Total("property-b", "the total of gaps, by property B,", gaps_, sizes.m,
          kFewGapsInFile);
  }
}

void Rules::Limit(absl::string_view kind, absl::string_view what, int64_t found,
                  int64_t most, bool of_point) const {
  if (found <= most) return;
  broken_(kind,
          absl::StrCat(
              what, " must be at most ", most,
              of_point ? absl::StrCat(" at test point ", point_->number) : "",
              ", found ", found));
}

void Rules::Total(absl::string_view kind, absl::string_view what,
                  int64_t& total, int64_t more, int64_t most) const {
  if (total <= most) Limit(kind, what, total + more, most, point_ != nullptr);
  total += more;
}

}  // namespace qip

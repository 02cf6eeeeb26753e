#include "core/contest/stats/bounds.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "absl/strings/substitute.h"

namespace qip {
namespace {

enum End { kLower, kUpper };

struct About {
  const char* name;
  End end;
  const char* message;  // $0 is what was found, and $1 the goal.
};

// In the order of Reach::Bound.
constexpr About kAbout[] = {
    {"largest-T", kUpper,
     "T is only $0 of $1: a slow start of each case passes."},
    {"largest-n", kUpper,
     "n is at most $0 of $1: a short array of variables passes."},
    {"smallest-n", kLower,
     "n is never 1: a program that needs two variables passes."},
    {"largest-m", kUpper,
     "m is at most $0 of $1: a short array of gaps passes."},
    {"smallest-m", kLower, "m is never 0: a program that needs a gap passes."},
    {"total-m", kUpper,
     "Gaps total $0 of $1: a count that is not reset passes."},
    {"largest-q", kUpper,
     "q is at most $0, under $1: a short query array passes."},
    {"smallest-q", kLower,
     "q is never 1: a program that needs two queries passes."},
    {"total-q", kUpper, "Queries total $0 of $1: slow input or output passes."},
    {"largest-nq", kUpper,
     "n * q is at most $0: O(n) work for each query may pass."},
    {"smallest-r", kLower,
     "No range is [1, 1]: a program that never counts 1s may pass."},
    {"largest-l", kUpper,
     "No range is [$1, $1]: a program that never counts $1s may pass."},
    {"smallest-b", kLower,
     "b is never 0: a program that ties no variables passes."},
    {"largest-b", kUpper, "b is at most $0 of $1: a short table by b passes."},
    {"loop", kUpper,
     "No gap has p = q: a program that trips on a loop passes."},
    {"repeated-pair", kUpper,
     "No pair has two gaps: overwriting a gap in a matrix passes."},
    {"smallest-v", kLower,
     "v is never 0: a program that divides by a weight passes."},
    {"largest-v", kUpper,
     "v is at most $0 of 10^12: too small an infinity passes."},
};
static_assert(std::size(kAbout) == Reach::kBounds);

bool Reaches(int bound, int64_t value, int64_t goal) {
  return kAbout[bound].end == kUpper ? value >= goal : value <= goal;
}

bool HasRepeatedPair(const Case& problem) {
  std::vector<std::pair<int, int>> pairs;
  for (const auto [p, q, b] : problem.gaps) {
    if (p != q) pairs.emplace_back(std::min(p, q), std::max(p, q));
  }
  std::ranges::sort(pairs);
  return std::ranges::adjacent_find(pairs) != pairs.end();
}

// With k = 3 one query tests a case fully, so a single case can have all the
// others. Elsewhere the other cases need their share to be of any use.
int64_t QueriesOfLargestCase(const TestPoint& point) {
  return point.k == kMinK ? point.queries - (point.cases - 1)
                          : point.queries * 2 / 3;
}

}  // namespace

void Reach::Push(Extremes& extremes, Bound bound, int64_t value) {
  std::optional<int64_t>& extreme = extremes[bound];
  if (!extreme || Reaches(bound, value, *extreme)) extreme = value;
}

void Reach::Count(Bound bound, int64_t more) {
  found_[bound] = found_[bound].value_or(0) + more;
}

void Reach::Add(const Case& problem, int64_t queries) {
  largest_k_ = std::max(largest_k_, problem.k);
  Count(kMostCases, 1);
  Count(kTotalGaps, problem.m());
  Count(kTotalQueries, queries);
  Push(found_, kMostVariables, problem.n());
  Push(found_, kFewestVariables, problem.n());
  Push(found_, kMostGaps, problem.m());
  Push(found_, kFewestGaps, problem.m());
  Push(found_, kMostQueries, queries);
  Push(found_, kFewestQueries, queries);
  Push(found_, kMostWork, problem.n() * queries);
  for (const auto [l, r] : problem.ranges) {
    Push(found_, kLowestRange, r);
    Push(found_, kHighestRange, l);
  }
  for (const auto [p, q, b] : problem.gaps) {
    Push(found_, kTightestGap, b);
    Push(found_, kWidestGap, b);
    Push(found_, kLoop, p == q ? 1 : 0);
  }
  if (problem.m() > 0 && found_[kRepeat] != 1) {
    Push(found_, kRepeat, HasRepeatedPair(problem) ? 1 : 0);
  }
}

void Reach::Add(const Query& query, int k) {
  for (int i = 0; i < k - 2; ++i) {
    Push(found_, kLowestWeight, query[i]);
    Push(found_, kHighestWeight, query[i]);
  }
}

void Reach::Finish(const TestPoint* point) {
  const TestPoint row = point != nullptr
                            ? *point
                            : TestPoint{.cases = kContestCases,
                                        .k = largest_k_,
                                        .queries = kContestQueries,
                                        .property = Property::kNone};
  const int64_t n = ContestVariables(row.cases, 1);
  goals_[kMostCases] = row.cases;
  goals_[kMostVariables] = n;
  goals_[kFewestVariables] = 1;
  goals_[kMostGaps] = ContestGaps(row.property, n);
  goals_[kFewestGaps] = 0;
  goals_[kMostQueries] = QueriesOfLargestCase(row);
  goals_[kFewestQueries] = 1;
  goals_[kTotalQueries] = row.queries;
  goals_[kMostWork] = n * QueriesOfLargestCase(row);
  goals_[kLowestRange] = 1;
  goals_[kHighestRange] = row.k;
  if (row.property == Property::kB) goals_[kTotalGaps] = kFewGapsInFile;
  if (row.property != Property::kA) {
    goals_[kTightestGap] = 0;
    goals_[kWidestGap] = row.k - 1;
    goals_[kLoop] = goals_[kRepeat] = 1;
  }
  if (row.property != Property::kC) {
    goals_[kLowestWeight] = 0;
    goals_[kHighestWeight] = kMaxWeight;
  }
}

void Reach::Join(const Reach& other) {
  for (int i = 0; i < kBounds; ++i) {
    const auto bound = static_cast<Bound>(i);
    if (const auto value = other.found_[i]) Push(found_, bound, *value);
    if (const auto value = other.goals_[i]) Push(goals_, bound, *value);
  }
}

std::vector<Unreached> Reach::Missed() const {
  std::vector<Unreached> missed;
  for (int i = 0; i < kBounds; ++i) {
    // With no gap or no query at all, the bound on m or q says enough.
    const auto found = found_[i];
    const auto goal = goals_[i];
    if (!found || !goal || Reaches(i, *found, *goal)) continue;
    missed.push_back({kAbout[i].name, *found, *goal,
                      absl::Substitute(kAbout[i].message, *found, *goal)});
  }
  return missed;
}

}  // namespace qip

#include "core/contest/stats/case_stats.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "core/query/polygon.h"
#include "core/tighten/tighten.h"

namespace qip {
namespace {

constexpr int64_t kMostSampled = 400;

int64_t LinearPart(const Counts& counts, const Query& query) {
  return Score(counts, query) - Score(counts, {});
}

void CountStructure(const Instance& instance, Tally& tally) {
  for (int i = 0; i < instance.n(); ++i) {
    const bool fixed = instance.ranges[i].fixed();
    tally.fixed += fixed ? 1 : 0;
    tally.groups += !fixed && instance.leader[i] == i ? 1 : 0;
  }
  const std::vector<int> piece = FindLeaders(instance.n(), instance.gaps);
  std::vector<bool> counted(instance.n());
  for (const Gap& gap : instance.gaps) counted[piece[gap.p]] = true;
  tally.pieces = std::ranges::count(counted, true);
}

}  // namespace

Tally& Tally::operator+=(const Tally& other) {
  for (const auto& [key, field] : kTallyFields) this->*field += other.*field;
  return *this;
}

CaseAnalyst::CaseAnalyst(std::shared_ptr<const SolvedCase> solved)
    : solved_(std::move(solved)) {
  const Instance& instance = solved_->instance();
  const LoadedCase& loaded = solved_->loaded();
  const std::vector<Counts>& candidates = solved_->candidates();
  stats_ = {
      .number = loaded.number,
      .sizes = {instance.k, instance.n(), loaded.problem.m(), loaded.queries},
      .strategy = std::string(solved_->strategy().name),
      .tally = {.variables = instance.n(),
                .gaps = loaded.problem.m(),
                .candidates = std::ssize(candidates)}};
  if (instance.unconstrained()) stats_.properties.emplace_back("A");
  if (instance.few_gaps()) stats_.properties.emplace_back("B");
  CountStructure(instance, stats_.tally);
  for (const Counts& counts : candidates) stats_.candidates.push_back({counts});
  for (int value = 2; value < instance.k; ++value) {
    corners_.push_back(instance.CornerCounts(value));
  }

  neighbours_.assign(candidates.size(), {-1, -1});
  if (instance.k < kMaxK) return;
  const std::vector<int> polygon = FindPolygon(candidates);
  for (size_t i = 0; i < polygon.size(); ++i) {
    neighbours_[polygon[i]] = {
        polygon[(i + 1) % polygon.size()],
        polygon[(i + polygon.size() - 1) % polygon.size()]};
  }
  const bool middle_apart =
      corners_[1] != corners_[0] && corners_[1] != corners_[2];
  stats_.hull_vertices = std::ssize(candidates) - (middle_apart ? 1 : 0);
}

void CaseAnalyst::Add(const Query& query) {
  Tally& tally = stats_.tally;
  // An odd stride, since generators like to alternate kinds of query.
  if (tally.queries++ % (stats_.sizes.q / kMostSampled / 2 * 2 + 1) == 0) {
    stats_.sample.push_back(query);
  }
  const int best = solved_->envelope().Best(query);
  const int64_t answer = Score(stats_.candidates[best].counts, query);
  ++stats_.candidates[best].wins;
  const auto falls_short = [&](const Counts& corner) {
    return Score(corner, query) < answer;
  };
  tally.inner += std::ranges::all_of(corners_, falls_short) ? 1 : 0;
  tally.quadratic += HasLargestLinearPart(best, query) ? 0 : 1;
  tally.over_32_bits += answer > INT32_MAX ? 1 : 0;
  tally.over_53_bits += answer > int64_t{1} << 53 ? 1 : 0;
}

// On a convex polygon, a linear function's local maximum is its maximum.
bool CaseAnalyst::HasLargestLinearPart(int candidate,
                                       const Query& query) const {
  const std::vector<Counts>& all = solved_->candidates();
  const auto no_larger = [&](const Counts& other) {
    return LinearPart(other, query) <= LinearPart(all[candidate], query);
  };
  const auto [next, previous] = neighbours_[candidate];
  return next < 0 ? std::ranges::all_of(all, no_larger)
                  : no_larger(all[next]) && no_larger(all[previous]);
}

CaseStats CaseAnalyst::Finish() && {
  stats_.tally.never_win =
      std::ranges::count(stats_.candidates, 0, &Candidate::wins);
  return std::move(stats_);
}

}  // namespace qip

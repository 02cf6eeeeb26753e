#include "core/tighten/contradiction.h"

#include <algorithm>
#include <array>
#include <cassert>

#include "absl/strings/str_cat.h"

namespace qip {
namespace {

int OtherEnd(const Gap& gap, int end) { return gap.p == end ? gap.q : gap.p; }

}  // namespace

// Dijkstra's search on the upper bounds, with one queue for each value.
Contradiction FindContradiction(const Case& problem) {
  const int n = problem.n();
  std::vector<std::vector<int>> gaps_at(n);
  for (int j = 0; j < problem.m(); ++j) {
    gaps_at[problem.gaps[j].p].push_back(j);
    gaps_at[problem.gaps[j].q].push_back(j);
  }
  Sequence bound(n);
  std::vector<int> lowered_by(n, -1);
  std::array<std::vector<int>, kMaxK + 1> queues;
  for (int i = 0; i < n; ++i) {
    bound[i] = problem.ranges[i].r;
    queues[bound[i]].push_back(i);
  }
  for (std::vector<int>& queue : queues) {
    for (size_t next = 0; next < queue.size(); ++next) {
      const int i = queue[next];
      if (bound[i] < problem.ranges[i].l) {
        Contradiction found = {.from = i, .to = i};
        while (lowered_by[found.from] >= 0) {
          found.gaps.push_back(lowered_by[found.from]);
          found.from = OtherEnd(problem.gaps[found.gaps.back()], found.from);
        }
        std::reverse(found.gaps.begin(), found.gaps.end());
        return found;
      }
      for (const int j : gaps_at[i]) {
        const int other = OtherEnd(problem.gaps[j], i);
        if (problem.gaps[j].b >= bound[other] - bound[i]) continue;
        bound[other] = static_cast<int8_t>(bound[i] + problem.gaps[j].b);
        lowered_by[other] = j;
        queues[bound[other]].push_back(other);
      }
    }
  }
  assert(false && "the case is feasible");
  return {};
}

std::string Describe(const Case& problem, const Contradiction& contradiction,
                     absl::FunctionRef<std::string(int)> source) {
  constexpr int kStepsAtEachEnd = 4;
  const int steps = static_cast<int>(contradiction.gaps.size());
  const int hidden = steps - 2 * kStepsAtEachEnd;
  int at = contradiction.from;
  int bound = problem.ranges[at].r;
  std::string text = absl::StrCat("x", at + 1, " <= ", bound, source(at));
  for (int step = 0; step < steps; ++step) {
    const int j = contradiction.gaps[step];
    at = OtherEnd(problem.gaps[j], at);
    bound += problem.gaps[j].b;
    if (hidden < 2 || step < kStepsAtEachEnd ||
        step >= steps - kStepsAtEachEnd) {
      absl::StrAppend(&text, ", so x", at + 1, " <= ", bound,
                      source(problem.n() + j));
    } else if (step == kStepsAtEachEnd) {
      absl::StrAppend(&text, ", ... ", hidden, " more gaps ...");
    }
  }
  return absl::StrCat(text, ", but x", at + 1, " >= ", problem.ranges[at].l,
                      source(at));
}

}  // namespace qip

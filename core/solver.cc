#include "core/solver.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_cat.h"
#include "core/io/status.h"
#include "core/solve/solved_case.h"

namespace qip {
namespace {

absl::Status Check(const Case& problem) {
  if (problem.k < kMinK || problem.k > kMaxK) {
    return Error("k must be 3, 4 or 5, found ", problem.k);
  }
  if (problem.ranges.empty() || problem.ranges.size() > kMaxVariables) {
    return Error("n must be 1 to ", kMaxVariables);
  }
  if (problem.gaps.size() > kMaxGaps) {
    return Error("m must be at most ", kMaxGaps);
  }
  for (int i = 0; i < problem.n(); ++i) {
    const auto [l, r] = problem.ranges[i];
    if (l < 1 || l > r || r > problem.k) {
      return Error("ranges[", i, "] must have 1 <= l <= r <= k");
    }
  }
  for (int j = 0; j < problem.m(); ++j) {
    const auto [p, q, b] = problem.gaps[j];
    if (std::min({p, q, b}) < 0 || std::max(p, q) >= problem.n()) {
      return Error("gaps[", j, "] must have 0 <= p, q < n and b >= 0");
    }
  }
  return absl::OkStatus();
}

Query DropUnused(Query query, int k) {
  std::fill(query.begin() + k - 2, query.end(), 0);
  return query;
}

}  // namespace

absl::StatusOr<Solver> Solver::Create(Case problem,
                                      absl::string_view strategy) {
  QIP_RETURN_IF_ERROR(Check(problem));
  QIP_ASSIGN_OR_RETURN(const Strategy* forced, StrategyNamed(strategy));
  auto loaded = std::make_shared<LoadedCase>();
  loaded->problem = std::move(problem);
  QIP_ASSIGN_OR_RETURN(auto solved, SolvedCase::Create(loaded, forced));
  return Solver(std::move(solved));
}

Solver::Solver(std::shared_ptr<const SolvedCase> solved)
    : solved_(std::move(solved)) {}

int Solver::Best(const Query& query) const {
  return solved_->envelope().Best(DropUnused(query, solved_->instance().k));
}

int64_t Solver::Answer(const Query& query) const {
  return Score(solved_->candidates()[Best(query)],
               DropUnused(query, solved_->instance().k));
}

Sequence Solver::Witness(const Query& query) const {
  return solved_->Witness(Best(query));
}

}  // namespace qip

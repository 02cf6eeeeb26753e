#include "core/solver.h"

#include <algorithm>
#include <array>
#include <utility>

#include "absl/status/status.h"
#include "core/io/status.h"
#include "core/read/bounds.h"
#include "core/solve/solved_case.h"

namespace qip {
namespace {

// Holds the case to the bounds of the lines that a file would have for it.
absl::Status Check(const Case& problem) {
  const auto wide = [](auto... numbers) {
    return std::array{static_cast<uint64_t>(numbers)...};
  };
  const Bounds sizes(Part::kSizes, problem);
  const auto head = wide(problem.k, problem.ranges.size(), problem.gaps.size());
  if (!sizes.Admit(head)) return Error(sizes.Explain(head));
  const Bounds ranges(Part::kRange, problem);
  for (int i = 0; i < problem.n(); ++i) {
    const auto line = wide(problem.ranges[i].l, problem.ranges[i].r);
    if (ranges.Admit(line)) continue;
    return Error("ranges[", i, "]: ", ranges.Explain(line));
  }
  const Bounds gaps(Part::kGap, problem);
  for (int j = 0; j < problem.m(); ++j) {
    const auto [p, q, b] = problem.gaps[j];
    const auto line = wide(int64_t{p} + 1, int64_t{q} + 1, b);
    if (gaps.Admit(line)) continue;
    return Error("gaps[", j, "] must join two variables, with b >= 0");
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

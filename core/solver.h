// Solves one case held in memory.
//
//   absl::StatusOr<Solver> solver = Solver::Create(
//       {.k = 5, .ranges = {{1, 3}, {3, 5}}, .gaps = {{0, 1, 1}}});
//   if (!solver.ok()) return solver.status();
//   solver->Answer({7, 0, 0});   // 4,000,007
//   solver->Witness({7, 0, 0});  // {2, 3}
//
// Link //strategies too, or strategies of your own. A solver does not change
// once made, so threads may share it.

#ifndef CORE_SOLVER_H_
#define CORE_SOLVER_H_

#include <cstdint>
#include <memory>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/case.h"

namespace qip {

class SolvedCase;

class Solver {
 public:
  // Uses the strategy named, or else the best one that applies. Fails if the
  // case is malformed, past the limits or infeasible, or has no strategy.
  static absl::StatusOr<Solver> Create(Case problem,
                                       absl::string_view strategy = "");

  // The largest W. Each weight must be in [0, kMaxWeight]; those from v_k on
  // are ignored. Takes time logarithmic in the size of the case.
  int64_t Answer(const Query& query) const;

  // A sequence that reaches it, in time O(n).
  Sequence Witness(const Query& query) const;

 private:
  explicit Solver(std::shared_ptr<const SolvedCase> solved);

  int Best(const Query& query) const;

  std::shared_ptr<const SolvedCase> solved_;
};

}  // namespace qip

#endif  // CORE_SOLVER_H_

// The middle of the way: tighten a case, pick a strategy, get its candidates,
// and make them ready for queries.

#ifndef CORE_SOLVE_SOLVED_CASE_H_
#define CORE_SOLVE_SOLVED_CASE_H_

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/instance.h"
#include "core/query/envelope.h"
#include "core/read/loaded_case.h"
#include "core/strategy.h"

namespace qip {

struct Decomposition;

// Null for the empty name, and an error that lists the names for a wrong one.
absl::StatusOr<const Strategy*> StrategyNamed(absl::string_view name);

struct Infeasibility {
  int64_t line = 0;  // Of the range that empties.
  std::string cause;
};

// `loaded` must be infeasible.
Infeasibility ExplainInfeasible(const LoadedCase& loaded);

// Tighten(), with the chain of gaps and their lines if the case is infeasible.
absl::StatusOr<Instance> TightenOrExplain(const LoadedCase& loaded);

// Never changes, so threads may share it; and never moves, since the solution
// refers to the instance.
class SolvedCase {
 public:
  // Uses `forced`, or if that is null the dispatcher's choice. Fails, naming
  // the place, if the case is infeasible or the strategy does not apply. If k =
  // 5, fills in `proof` unless that is null.
  static absl::StatusOr<std::shared_ptr<const SolvedCase>> Create(
      std::shared_ptr<const LoadedCase> loaded,
      const Strategy* forced = nullptr, const Context& context = {},
      Decomposition* proof = nullptr);

  // `instance` is the tightened `loaded`, and `strategy` applies to it.
  SolvedCase(std::shared_ptr<const LoadedCase> loaded, Instance instance,
             const Strategy& strategy, const Context& context,
             Decomposition* proof = nullptr);
  SolvedCase(const SolvedCase&) = delete;
  SolvedCase& operator=(const SolvedCase&) = delete;

  const LoadedCase& loaded() const { return *loaded_; }
  const Instance& instance() const { return instance_; }
  const Strategy& strategy() const { return strategy_; }
  const std::vector<Counts>& candidates() const { return solution_.candidates; }
  const Envelope& envelope() const { return envelope_; }
  Sequence Witness(int candidate) const { return solution_.witness(candidate); }

 private:
  std::shared_ptr<const LoadedCase> loaded_;
  Instance instance_;
  const Strategy& strategy_;
  Solution solution_;
  Envelope envelope_;
};

}  // namespace qip

#endif  // CORE_SOLVE_SOLVED_CASE_H_

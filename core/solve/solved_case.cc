#include "core/solve/solved_case.h"

#include <cassert>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/cut/decomposition.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/tighten/contradiction.h"
#include "core/tighten/tighten.h"

namespace qip {

absl::StatusOr<const Strategy*> StrategyNamed(absl::string_view name) {
  const Strategy* const found = FindStrategy(name);
  if (found != nullptr || name.empty()) return found;
  std::string names;
  for (const Strategy& strategy : Strategies()) {
    absl::StrAppend(&names, names.empty() ? "" : ", ", strategy.name);
  }
  return Error("no strategy is named ", Quote(name), "; there are ", names);
}

Infeasibility ExplainInfeasible(const LoadedCase& loaded) {
  const Contradiction why = FindContradiction(loaded.problem);
  const bool from_file = loaded.number > 0;
  const auto source = [&](int constraint) -> std::string {
    if (!from_file) return "";
    return absl::StrCat(" (line ", loaded.lines.LineOf(constraint), ")");
  };
  return {from_file ? loaded.lines.LineOf(why.to) : 0,
          "infeasible: " + Describe(loaded.problem, why, source)};
}

absl::StatusOr<Instance> TightenOrExplain(const LoadedCase& loaded) {
  if (auto instance = Tighten(loaded.problem)) return *std::move(instance);
  const Infeasibility why = ExplainInfeasible(loaded);
  return Error(loaded.Place(why.line), why.cause);
}

absl::StatusOr<std::shared_ptr<const SolvedCase>> SolvedCase::Create(
    std::shared_ptr<const LoadedCase> loaded, const Strategy* forced,
    const Context& context, Decomposition* proof) {
  QIP_ASSIGN_OR_RETURN(Instance instance, TightenOrExplain(*loaded));
  if (forced != nullptr && !forced->applies(instance)) {
    const Case& problem = loaded->problem;
    return Error(loaded->Place(loaded->line), "strategy ", forced->name,
                 " does not apply to k = ", problem.k, ", n = ", problem.n(),
                 ", m = ", problem.m(), "; it is for ", forced->description);
  }
  const Strategy* strategy = forced ? forced : PickStrategy(instance);
  if (strategy == nullptr) {
    return Error(loaded->Place(loaded->line),
                 "no strategy in this program takes the case");
  }
  return std::make_shared<const SolvedCase>(
      std::move(loaded), std::move(instance), *strategy, context, proof);
}

SolvedCase::SolvedCase(std::shared_ptr<const LoadedCase> loaded,
                       Instance instance, const Strategy& strategy,
                       const Context& context, Decomposition* proof)
    : loaded_(std::move(loaded)),
      instance_(std::move(instance)),
      strategy_(strategy),
      solution_(proof != nullptr && instance_.k == kMaxK
                    ? SolveAndDecompose(strategy, instance_, context, *proof)
                    : strategy.solve(instance_, context)),
      envelope_(instance_.k, solution_.candidates) {
  assert(strategy.applies(instance_));
}

}  // namespace qip

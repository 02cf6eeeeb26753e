// The plugin interface. A strategy boils a case down to a few candidates, of
// which the best is optimal whatever the query. The core does the rest.
//
//   Solution Solve(const Instance& instance, const Context&) {
//     return {.candidates = {instance.CornerCounts(2)},
//             .witness = [&instance](int) { return instance.Corner(2); }};
//   }
//
//   QIP_REGISTER_STRATEGY({
//       .name = "all-twos",
//       .description = "k = 3: every free variable is 2",
//       .rank = 10,
//       .applies = [](const Instance& instance) { return instance.k == 3; },
//       .solve = Solve,
//   });
//
// Build that with `alwayslink = True`, and test it with
// strategies/conformance.h. The core has checked the case, so a strategy cannot
// fail. Its functions are called from several threads at once.

#ifndef CORE_STRATEGY_H_
#define CORE_STRATEGY_H_

#include <functional>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/case.h"
#include "core/instance.h"

namespace qip {

struct Solution {
  // The counts of feasible sequences; at least one.
  std::vector<Counts> candidates;

  // The sequence behind candidates[i]. It may refer to the instance.
  std::function<Sequence(int i)> witness;
};

// What a strategy may use on a large case, and is free to ignore.
struct Context {
  int threads = 1;

  // Takes the share of the case that is done, from any thread. May be empty.
  std::function<void(double)> progress;
};

struct Strategy {
  absl::string_view name;
  absl::string_view description;

  // A case goes to the strategy of highest rank that applies and volunteers.
  int rank = 0;

  // Whether `solve` is right on an instance.
  bool (*applies)(const Instance&) = nullptr;

  // Whether it wants an instance that it applies to without being asked for by
  // name. By default it does.
  bool (*volunteers)(const Instance&) = nullptr;

  Solution (*solve)(const Instance&, const Context&) = nullptr;
};

// The strategies linked into this program, by falling rank and then by name.
const std::vector<Strategy>& Strategies();

// Returns null if there is none of that name.
const Strategy* FindStrategy(absl::string_view name);

// The dispatcher. Returns null if no strategy wants the instance.
const Strategy* PickStrategy(const Instance& instance);

// Use the macro. Ends the program if the name is taken.
bool RegisterStrategy(const Strategy& strategy);

// Registers a strategy before main() starts; one to a source file.
#define QIP_REGISTER_STRATEGY(...)                         \
  [[maybe_unused]] static const bool kStrategyRegistered = \
      ::qip::RegisterStrategy(::qip::Strategy __VA_ARGS__)

}  // namespace qip

#endif  // CORE_STRATEGY_H_

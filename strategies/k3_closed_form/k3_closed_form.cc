// With k = 3, tightening leaves each variable a single value.

#include "core/strategy.h"

namespace qip {
namespace {

Solution Solve(const Instance& instance, const Context& /*context*/) {
  return {.candidates = {instance.CornerCounts(2)},
          .witness = [&instance](int) { return instance.Corner(2); }};
}

QIP_REGISTER_STRATEGY({
    .name = "k3-closed-form",
    .description = "k = 3: every free variable is 2",
    .rank = 10,
    .applies = [](const Instance& instance) { return instance.k == 3; },
    .solve = Solve,
});

}  // namespace
}  // namespace qip

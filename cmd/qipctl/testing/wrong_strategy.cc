// Linked into a qipctl of its own, for `diff --strategies` to catch.

#include "core/strategy.h"

namespace qip {
namespace {

Solution Solve(const Instance& instance, const Context& /*context*/) {
  return {.candidates = {instance.CornerCounts(2)},
          .witness = [&instance](int) { return instance.Corner(2); }};
}

QIP_REGISTER_STRATEGY({
    .name = "always-low",
    .description = "Wrong: every free variable is as low as it can be",
    .applies = [](const Instance&) { return true; },
    .solve = Solve,
});

}  // namespace
}  // namespace qip

#include <algorithm>

#include "core/strategy.h"

namespace {

bool AllFixed(const qip::Instance& instance) {
  return std::ranges::all_of(instance.ranges, &qip::Range::fixed);
}

qip::Solution Solve(const qip::Instance& instance, const qip::Context&) {
  return {.candidates = {instance.CornerCounts(2)},
          .witness = [&instance](int) { return instance.Corner(2); }};
}

QIP_REGISTER_STRATEGY({
    .name = "all-fixed",
    .description = "cases in which tightening fixes every variable",
    .rank = 100,
    .applies = AllFixed,
    .solve = Solve,
});

}  // namespace

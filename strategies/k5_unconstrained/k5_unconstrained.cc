// With no gaps, variables of one range are interchangeable. The hull has three
// edges: those in [3, 4] become 4, those in [2, 4] go from 2 to 4, and those in
// [2, 3] stop being 2.

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/strategy.h"

namespace qip {
namespace {

// The free ranges [2, 3], [2, 4] and [3, 4], as 0, 1 and 2.
int Kind(Range range) { return range.l + range.r - 5; }

// The value that each kind takes.
using Choice = std::array<int8_t, 3>;

// The hull's four vertices, and the all-3 corner.
constexpr Choice kChoices[] = {
    {2, 2, 3}, {2, 2, 4}, {2, 4, 4}, {3, 4, 4}, {3, 3, 3}};

Solution Solve(const Instance& instance, const Context& /*context*/) {
  Counts fixed = {};
  std::array<int, 3> sizes = {};
  for (const Range range : instance.ranges) {
    ++(range.fixed() ? fixed[range.l] : sizes[Kind(range)]);
  }

  std::vector<Counts> candidates;
  candidates.reserve(std::size(kChoices));
  std::array<Choice, std::size(kChoices)> choices = {};
  for (const Choice& choice : kChoices) {
    Counts counts = fixed;
    for (int kind = 0; kind < 3; ++kind) counts[choice[kind]] += sizes[kind];
    if (std::ranges::count(candidates, counts) > 0) continue;
    choices[candidates.size()] = choice;
    candidates.push_back(counts);
  }

  const auto witness = [&instance, choices](int i) {
    Sequence sequence;
    for (const Range range : instance.ranges) {
      sequence.push_back(range.fixed() ? range.l : choices[i][Kind(range)]);
    }
    return sequence;
  };
  return {std::move(candidates), witness};
}

QIP_REGISTER_STRATEGY({
    .name = "k5-unconstrained",
    .description = "k = 5 with no gaps (property A): closed form",
    .rank = 30,
    .applies =
        [](const Instance& instance) {
          return instance.k == 5 && instance.unconstrained();
        },
    .solve = Solve,
});

}  // namespace
}  // namespace qip

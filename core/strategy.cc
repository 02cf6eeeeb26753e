#include "core/strategy.h"

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "absl/strings/str_cat.h"

namespace qip {
namespace {

// Built on first use, since plugins register in no fixed order.
std::vector<Strategy>& Registry() {
  static auto* const registry = new std::vector<Strategy>;
  return *registry;
}

}  // namespace

const std::vector<Strategy>& Strategies() { return Registry(); }

const Strategy* FindStrategy(absl::string_view name) {
  const auto found = std::ranges::find(Registry(), name, &Strategy::name);
  return found == Registry().end() ? nullptr : &*found;
}

const Strategy* PickStrategy(const Instance& instance) {
  for (const Strategy& strategy : Registry()) {
    if (strategy.applies(instance) &&
        (strategy.volunteers == nullptr || strategy.volunteers(instance))) {
      return &strategy;
    }
  }
  return nullptr;
}

bool RegisterStrategy(const Strategy& strategy) {
  if (FindStrategy(strategy.name) != nullptr) {
    throw std::logic_error(
        absl::StrCat("two strategies are named ", strategy.name));
  }
  const auto goes_after = [&strategy](const Strategy& other) {
    return std::tie(other.rank, strategy.name) <
           std::tie(strategy.rank, other.name);
  };
  Registry().insert(std::ranges::find_if(Registry(), goes_after), strategy);
  return true;
}

}  // namespace qip

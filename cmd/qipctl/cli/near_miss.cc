#include "cmd/qipctl/cli/near_miss.h"

#include <algorithm>
#include <cstddef>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"

namespace qip {
namespace {

std::string Bare(absl::string_view word) {
  word.remove_prefix(std::min(word.find_first_not_of('-'), word.size()));
  return absl::AsciiStrToLower(word);
}

// Whether at most `slips` turn `a` into `b`. A slip adds, drops or changes a
// letter, or swaps two neighbours.
bool Within(absl::string_view a, absl::string_view b, size_t slips) {
  while (!a.empty() && !b.empty() && a[0] == b[0]) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  if (a.empty() || b.empty()) return a.size() + b.size() <= slips;
  if (slips == 0) return false;
  const auto skip = [&](size_t of_a, size_t of_b) {
    return Within(a.substr(of_a), b.substr(of_b), slips - 1);
  };
  const bool swapped =
      a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return skip(1, 1) || skip(1, 0) || skip(0, 1) || (swapped && skip(2, 2));
}

}  // namespace

std::optional<std::string> NearMiss(absl::string_view word,
                                    absl::Span<const std::string> names) {
  const std::string typed = Bare(word);
  for (size_t slips = 0; slips <= std::min<size_t>(typed.size() / 3, 2);
       ++slips) {
    for (const std::string& name : names) {
      if (Within(typed, Bare(name), slips)) return name;
    }
  }
  for (const std::string& name : names) {
    const std::string bare = Bare(name);
    const bool start = !typed.empty() && absl::StartsWith(bare, typed);
    if (start || (bare.size() > 2 && absl::StartsWith(typed, bare)))
      return name;
  }
  return std::nullopt;
}

}  // namespace qip

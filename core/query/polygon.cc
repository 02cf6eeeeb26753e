#include "core/query/polygon.h"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

namespace qip {

std::vector<int> FindPolygon(absl::Span<const Counts> candidates) {
  const auto inner = [&](int i) { return candidates[i][1] + candidates[i][5]; };
  const auto point = [&](int i) { return ToPoint(candidates[i]); };
  std::vector<int> sorted;
  for (int i = 0; i < std::ssize(candidates); ++i) {
    if (inner(i) == inner(0)) sorted.push_back(i);
  }
  std::ranges::sort(sorted, {}, [&](int i) {
    return std::pair(candidates[i][2], candidates[i][4]);
  });
  std::vector<int> polygon;
  for (int half = 0; half < 2; ++half) {
    const size_t start = polygon.size();
    for (const int i : sorted) {
      while (polygon.size() >= start + 2 &&
             Turn(point(polygon.end()[-2]), point(polygon.back()), point(i)) <=
                 0) {
        polygon.pop_back();
      }
      polygon.push_back(i);
    }
    polygon.pop_back();
    std::ranges::reverse(sorted);
  }
  if (polygon.size() < 3) polygon.clear();
  return polygon;
}

}  // namespace qip

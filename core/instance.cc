#include "core/instance.h"

#include <algorithm>
#include <cstdint>

namespace qip {
namespace {

int8_t Nearest(Range range, int value) {
  return std::min(std::max(static_cast<int8_t>(value), range.l), range.r);
}

}  // namespace

Sequence Instance::Corner(int value) const {
  Sequence sequence(ranges.size());
  for (int i = 0; i < n(); ++i) sequence[i] = Nearest(ranges[i], value);
  return sequence;
}

Counts Instance::CornerCounts(int value) const {
  Counts counts = {};
  for (const Range range : ranges) ++counts[Nearest(range, value)];
  return counts;
}

}  // namespace qip

// The candidates of a k = 5 case as points in the (c_2, c_4) plane.

#ifndef CORE_QUERY_POLYGON_H_
#define CORE_QUERY_POLYGON_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "core/case.h"

namespace qip {

struct Point {
  int64_t x;
  int64_t y;
  int64_t height;
};

// Positive if a, b, c turn left.
inline int64_t Turn(const Point& a, const Point& b, const Point& c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

// The height is the part of W that no query changes.
inline Point ToPoint(const Counts& c) {
  return {c[2], c[4], kPairWeight * CountPairs(c)};
}

// The corners of the convex hull, anticlockwise from the least (c_2, c_4), of
// the candidates that have as many inner values as the first. Empty if there
// are fewer than three. No corner lies on a line through two others.
std::vector<int> FindPolygon(absl::Span<const Counts> candidates);

}  // namespace qip

#endif  // CORE_QUERY_POLYGON_H_

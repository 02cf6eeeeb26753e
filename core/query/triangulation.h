// The roof over a convex polygon whose corners stand at different heights: the
// upper convex hull of the corners, as triangles.
//
// Coordinates are at most 10^6 and heights at most 2 * 10^18, so a cross
// product fits 64 bits and its product with a height fits 128.

#ifndef CORE_QUERY_TRIANGULATION_H_
#define CORE_QUERY_TRIANGULATION_H_

#include <array>
#include <vector>

#include "absl/types/span.h"
#include "core/query/polygon.h"

namespace qip {

struct Triangle {
  // Indices into the polygon, anticlockwise.
  std::array<int, 3> corners;
  // The triangle across the side from corners[i] to the next, or -1.
  std::array<int, 3> across;
};

// `polygon` is strictly convex and anticlockwise, with at least three corners.
// Takes expected linear time, and always gives the same triangles.
std::vector<Triangle> Triangulate(absl::Span<const Point> polygon);

}  // namespace qip

#endif  // CORE_QUERY_TRIANGULATION_H_

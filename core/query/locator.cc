#include "core/query/locator.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "absl/numeric/int128.h"

namespace qip {
namespace {

Point ToPoint(const Counts& c) {
  return {c[2], c[4], kPairWeight * CountPairs(c)};
}

// The corners of the convex hull, anticlockwise, of the candidates that have as
// many inner values as the first.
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

// The triangle whose removal leaves at most half of its tree in one piece.
int FindCentroid(absl::Span<const Triangle> triangles, int start) {
  struct Visit {
    int triangle;
    int parent;  // In `visits`.
    size_t size = 1;
  };
  std::vector<Visit> visits = {{start, 0}};
  for (int i = 0; i < std::ssize(visits); ++i) {
    for (const int next : triangles[visits[i].triangle].across) {
      if (next >= 0 && next != visits[visits[i].parent].triangle) {
        visits.push_back({next, i});
      }
    }
  }
  size_t i = visits.size() - 1;
  for (; 2 * visits[i].size <= visits.size(); --i) {
    visits[visits[i].parent].size += visits[i].size;
  }
  return visits[i].triangle;
}

}  // namespace

Locator::Locator(absl::Span<const Counts> candidates)
    : candidates_(candidates) {
  const std::vector<int> polygon = FindPolygon(candidates);
  std::vector<bool> is_corner(candidates.size());
  std::vector<Point> points;
  for (const int i : polygon) {
    is_corner[i] = true;
    points.push_back(ToPoint(candidates[i]));
  }
  for (int i = 0; i < std::ssize(candidates); ++i) {
    if (!is_corner[i]) others_.push_back(i);
  }
  if (polygon.empty()) return;
  std::vector<Triangle> triangles = Triangulate(points);
  AddSteps(polygon, points, triangles, 0);
}

// Takes apart the tree that holds triangle `start`, and returns its first step.
// Recurses to depth log h.
int Locator::AddSteps(absl::Span<const int> polygon,
                      absl::Span<const Point> points,
                      std::vector<Triangle>& triangles, int start) {
  const int centroid = FindCentroid(triangles, start);
  const auto [corners, across] = triangles[centroid];
  const int step = static_cast<int>(steps_.size());
  steps_.emplace_back();
  for (int i = 0; i < 3; ++i) {
    int beyond = -1;
    if (across[i] >= 0) {
      std::ranges::replace(triangles[across[i]].across, centroid, -1);
      beyond = AddSteps(polygon, points, triangles, across[i]);
    }
    const Point& here = points[corners[i]];
    const Point& onward = points[(corners[i] + 1) % points.size()];
    steps_[step][i] = {
        .point = here,
        .candidate = polygon[corners[i]],
        .beyond = beyond,
        .along_next = Turn(here, onward, points[corners[(i + 2) % 3]]),
        .along_previous = Turn(here, points[corners[(i + 1) % 3]], onward)};
  }
  return step;
}

int Locator::Best(const Query& query) const {
  const int64_t tilt_x = query[0] - query[1];
  const int64_t tilt_y = query[2] - query[1];
  int best = 0;
  int64_t highest = INT64_MIN;
  for (int at = steps_.empty() ? -1 : 0; at >= 0;) {
    const Step& step = steps_[at];
    int64_t heights[3];
    for (int i = 0; i < 3; ++i) {
      const auto [x, y, height] = step[i].point;
      heights[i] = height + tilt_x * x + tilt_y * y;
    }
    int top = heights[1] > heights[0] ? 1 : 0;
    top = heights[2] > heights[top] ? 2 : top;
    const int next = (top + 1) % 3;
    const int previous = (top + 2) % 3;
    best = heights[top] > highest ? step[top].candidate : best;
    highest = std::max(highest, heights[top]);

    // Does the triangle's plane rise along the polygon from the top corner on?
    const absl::int128 rise =
        absl::int128{step[top].along_next} * (heights[next] - heights[top]) +
        absl::int128{step[top].along_previous} *
            (heights[previous] - heights[top]);
    at = step[rise > 0 ? top : previous].beyond;
  }
  for (const int other : others_) {
    if (Score(candidates_[other], query) > Score(candidates_[best], query)) {
      best = other;
    }
  }
  return best;
}

}  // namespace qip

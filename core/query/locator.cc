#include "core/query/locator.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <iterator>

#include "absl/numeric/int128.h"

namespace qip {
namespace {

// The corners of a triangle, going round.
constexpr int kAround[] = {0, 1, 2, 0, 1};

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
  assert(!candidates.empty());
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
  assert(steps_.size() == triangles.size());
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
    // The triangle lies within the polygon's angle, which is under 180 degrees.
    assert(steps_[step][i].along_next > 0 &&
           steps_[step][i].along_previous <= 0);
  }
  return step;
}

// Arithmetic stands in for branches, which would be guessed wrong half the
// time.
inline void Locator::Advance(const Query& query, Search& search) const {
  const Step& step = steps_[search.step];
  int64_t heights[3];
#pragma GCC unroll 3
  for (int i = 0; i < 3; ++i) {
    const auto [x, y, height] = step[i].point;
    heights[i] = height + (query[0] - query[1]) * x + (query[2] - query[1]) * y;
  }
  const int top =
      std::max(int{heights[1] > heights[0]},
               2 * int{heights[2] > std::max(heights[0], heights[1])});
  const Corner& corner = step[top];
  const int64_t height = heights[top];
  search.best ^=
      (search.best ^ corner.candidate) & -int{height > search.highest};
  search.highest = std::max(search.highest, height);

  // If the triangle's plane falls along the polygon from the top corner on,
  // anything higher lies on the other side of that corner.
  const absl::int128 fall =
      absl::int128{corner.along_next} * (height - heights[kAround[top + 1]]) +
      absl::int128{corner.along_previous} *
          (height - heights[kAround[top + 2]]);
  search.step =
      step[kAround[top + 2 * int{absl::Int128High64(fall) >= 0}]].beyond;
}

void Locator::FindBest(absl::Span<const Query> queries, int* best) const {
  assert(queries.size() <= kMostAtOnce);
  Search searches[kMostAtOnce];
  for (bool going = !steps_.empty(); going;) {
    going = false;
    for (size_t i = 0; i < queries.size(); ++i) {
      if (searches[i].step < 0) continue;
      Advance(queries[i], searches[i]);
      going = true;
    }
  }
  for (size_t i = 0; i < queries.size(); ++i) {
    best[i] = searches[i].best;
    for (const int other : others_) {
      if (Score(candidates_[other], queries[i]) >
          Score(candidates_[best[i]], queries[i])) {
        best[i] = other;
      }
    }
  }
}

}  // namespace qip

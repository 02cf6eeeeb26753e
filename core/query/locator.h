// Finds the best of h candidates of a k = 5 case in O(log h) exact steps.
//
// Candidates with the same c_2 + c_3 + c_4 are points (c_2, c_4) at height
// 10^6 * G, and a query tilts that landscape. A hull's vertices form a convex
// polygon, so the triangles of its roof form a tree. One look at a triangle
// tells beyond which of its sides a higher point can lie (docs/method.md), and
// looking at centroids halves the tree with each step.
//
// The result is right for any candidates, on a hull or not, since those that
// are no corner of the polygon are tried one by one. Within the limits of
// core/case.h a height stays below 2^62 and a cross product below 2^41, so a
// sum of two of their products fits 128 bits. A locator never changes once
// made.

#ifndef CORE_QUERY_LOCATOR_H_
#define CORE_QUERY_LOCATOR_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "core/case.h"
#include "core/query/triangulation.h"

namespace qip {

class Locator {
 public:
  // Takes time O(h log h). `candidates`, at least one and all of one case, must
  // outlive the locator.
  explicit Locator(absl::Span<const Counts> candidates);

  // A step waits for the one before it, so several searches take turns.
  static constexpr size_t kMostAtOnce = 16;

  // Writes, for each of at most kMostAtOnce queries, the index of a candidate
  // with the largest W.
  void FindBest(absl::Span<const Query> queries, int* best) const;

 private:
  // One corner of a triangle.
  struct Corner {
    Point point;
    int candidate;
    // The step to take beyond the side that starts here, or -1.
    int beyond;
    // The polygon's side that starts here, as a combination of the triangle's
    // sides to the next and to the previous corner, times a positive number.
    int64_t along_next;
    int64_t along_previous;
  };
  using Step = std::array<Corner, 3>;

  struct Search {
    int step = 0;
    int best = 0;
    int64_t highest = INT64_MIN;
  };

  void Advance(const Query& query, Search& search) const;
  int AddSteps(absl::Span<const int> polygon, absl::Span<const Point> points,
               std::vector<Triangle>& triangles, int start);

  absl::Span<const Counts> candidates_;
  std::vector<Step> steps_;  // The search starts with the first.
  std::vector<int> others_;
};

}  // namespace qip

#endif  // CORE_QUERY_LOCATOR_H_

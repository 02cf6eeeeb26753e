// Queries aimed at the candidates of one case.

#ifndef CORE_CONTEST_GENERATE_QUERIES_H_
#define CORE_CONTEST_GENERATE_QUERIES_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/case.h"
#include "core/contest/generate/random.h"

namespace qip {

enum class Aim {
  kUniform,    // Property C.
  kBorders,    // Where two candidates are within a hair of each other.
  kQuadratic,  // Weights within a few n * 10^6 of each other.
  kExtremes,   // Weights at and near 0 and 10^12.
  // All of those, and in every other query the next candidate's turn to win.
  kMixed,
  // The same, and among the first 40 after the candidates' own, each way of
  // setting the weights to 0 or 10^12.
  kThorough,
};

class QueryMaker {
 public:
  // `problem` must be feasible.
  QueryMaker(const Case& problem, Aim aim);

  // Under a mixed aim the first so many queries go to a candidate each. It is 0
  // if the case leaves no choice.
  int corners() const { return static_cast<int>(corners_.size()); }

  // Depends on the case's candidates as a set, not on how they were found.
  Query Next(Random& random);

 private:
  // A query matters only through (v_2 - v_3, v_4 - v_3); for k = 4, the first.
  struct Tilt {
    int64_t x;
    int64_t y;
  };

  Query Draw(Random& random, Aim aim) const;
  Tilt Border(size_t corner, int64_t distance) const;
  Tilt Inside(size_t corner, int64_t distance) const;
  int64_t AnyDistance(Random& random) const;
  Query Lift(Random& random, Tilt tilt) const;

  int k_;
  int64_t n_;
  Aim aim_;
  // The candidates that can win, anticlockwise in the (c_2, c_4) plane.
  std::vector<Counts> corners_;
  size_t made_ = 0;
};

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_QUERIES_H_

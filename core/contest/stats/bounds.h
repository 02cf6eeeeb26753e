// Which bounds of the statement some tests fail to reach, and so which wrong
// programs they let pass.
//
// Tests are held only to what their test point allows: no gaps under property
// A, no chosen weights under C. T = 1 is never asked, for it forces n = 1.

#ifndef CORE_CONTEST_STATS_BOUNDS_H_
#define CORE_CONTEST_STATS_BOUNDS_H_

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/case.h"
#include "core/contest/rules/contest.h"

namespace qip {

struct Unreached {
  std::string bound;  // Such as "largest-m".
  int64_t found;      // The nearest that the tests come.
  int64_t goal;
  std::string message;  // A sentence that names the wrong program.
};

// How far tests go toward each bound, and how far they should.
class Reach {
 public:
  // All of one file goes through these two, and then through Finish.
  void Add(const Case& problem, int64_t queries);
  void Add(const Query& query, int k);

  // Holds the file to `point`; if that is null, to the contest's widest limits
  // for its largest k.
  void Finish(const TestPoint* point);

  // Makes it the reach of both together, toward the farther of their goals.
  void Join(const Reach& other);

  std::vector<Unreached> Missed() const;

  enum Bound {
    kMostCases,
    kMostVariables,
    kFewestVariables,
    kMostGaps,
    kFewestGaps,
    kTotalGaps,
    kMostQueries,
    kFewestQueries,
    kTotalQueries,
    kMostWork,
    kLowestRange,
    kHighestRange,
    kTightestGap,
    kWidestGap,
    kLoop,
    kRepeat,
    kLowestWeight,
    kHighestWeight,
    kBounds,
  };

 private:
  // For each bound, the value that lies farthest toward it, if any was seen.
  using Extremes = std::array<std::optional<int64_t>, kBounds>;

  static void Push(Extremes& extremes, Bound bound, int64_t value);
  void Count(Bound bound, int64_t more);

  int largest_k_ = kMinK;
  Extremes found_;
  Extremes goals_;
};

}  // namespace qip

#endif  // CORE_CONTEST_STATS_BOUNDS_H_

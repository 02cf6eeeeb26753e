// What the numbers of an input must be. The loader, the validator and
// Solver::Create all ask here. The contest's tighter rules are not ours.

#ifndef CORE_READ_BOUNDS_H_
#define CORE_READ_BOUNDS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "core/case.h"
#include "core/read/layout.h"

namespace qip {

// The bounds on one kind of line. A line is given as a file has it, with
// variables counted from 1. No number from 2^63 on is ever within bounds, which
// disposes of negative numbers and of words (see kWord).
class Bounds {
 public:
  // `problem` has its k for a range, and all its ranges for a gap.
  Bounds(Part part, const Case& problem)
      : part_(part), columns_(Columns(part, problem.k, problem.n())) {}

  // Inline, so that the loader's loops come down to a few comparisons a line.
  bool Admit(absl::Span<const uint64_t> line) const {
#pragma GCC unroll 4
    for (size_t i = 0; i < line.size(); ++i) {
      if (!columns_[i].Admits(line[i])) return false;
    }
    return part_ != Part::kRange || line[0] <= line[1];
  }

  // Why a line that holds no word is not admitted.
  std::string Explain(absl::Span<const uint64_t> line) const;

  // Why `word`, which is no plain integer, cannot stand in `column`.
  std::string ExplainWord(size_t column, absl::string_view word) const;

 private:
  struct Column {
    uint64_t least;
    uint64_t most;
    const char* demand;  // $0 stands for `most`.

    bool Admits(uint64_t number) const {
      return number - least <= most - least;
    }
  };

  static std::array<Column, kWidestLine> Columns(Part part, uint64_t k,
                                                 uint64_t n) {
    const Column variable = {1, n, "variables count from 1 to n = $0"};
    const Column weight = {0, kMaxWeight, "weights are 0 to 10^12"};
    switch (part) {
      case Part::kHeader:
        return {{{0, INT64_MAX, "C must be a test point number or 0"},
                 {1, kMaxCases, "T must be 1 to 10^9"}}};
      case Part::kSizes:
        return {{{kMinK, kMaxK, "k must be 3, 4 or 5"},
                 {1, kMaxVariables, "n must be 1 to the limit of 10^6"},
                 {0, kMaxGaps, "m must be 0 to the limit of 10^7"},
                 {0, kMaxQueries, "q must be 0 to the limit of 10^9"}}};
      case Part::kRange:
        return {
            {{1, k, "l must be 1 to k = $0"}, {1, k, "r must be 1 to k = $0"}}};
      case Part::kGap:
        return {{variable, variable, {0, INT64_MAX, "b must be 0 or more"}}};
      default:
        return {{weight, weight, weight}};
    }
  }

  std::string Refusal(size_t column, absl::string_view found) const;

  Part part_;
  std::array<Column, kWidestLine> columns_;
};

}  // namespace qip

#endif  // CORE_READ_BOUNDS_H_

// A case together with its place in a file.

#ifndef CORE_READ_LOADED_CASE_H_
#define CORE_READ_LOADED_CASE_H_

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/case.h"

namespace qip {

// The line of each constraint: the ranges count from 0, and the gaps go on
// from n. Constraints on consecutive lines take no memory.
class LineMap {
 public:
  // From `constraint` on, each stands on a line of its own, from `line` on.
  // Constraints are marked in their order.
  void Mark(int constraint, int64_t line) {
    assert(jumps_.empty() || jumps_.back().constraint < constraint);
    if (constraint == 0) {
      first_line_ = line;
    } else if (LineOf(constraint) != line) {
      jumps_.push_back({constraint, line});
    }
  }

  int64_t LineOf(int constraint) const {
    const auto after =
        std::ranges::upper_bound(jumps_, constraint, {}, &Jump::constraint);
    const Jump from =
        after == jumps_.begin() ? Jump{0, first_line_} : after[-1];
    return from.line + (constraint - from.constraint);
  }

 private:
  struct Jump {
    int constraint;
    int64_t line;
  };

  int64_t first_line_ = 0;
  std::vector<Jump> jumps_;
};

// The range that a file writes as `l r`.
inline Range RangeOf(uint64_t l, uint64_t r) {
  return {static_cast<int8_t>(l), static_cast<int8_t>(r)};
}

// The gap that a file writes as `p q b`. One of k or more never binds, however
// large it is.
inline Gap GapOf(uint64_t p, uint64_t q, uint64_t b) {
  return {static_cast<int>(p) - 1, static_cast<int>(q) - 1,
          static_cast<int>(std::min<uint64_t>(b, kMaxK))};
}

struct LoadedCase {
  Case problem;
  int64_t queries = 0;

  // The rest is empty for a case that came from no file.
  absl::string_view file;
  int64_t number = 0;  // From 1.
  int64_t line = 0;    // Of `k n m q`.
  LineMap lines;

  // The start of a message about the case.
  std::string Place(int64_t at_line) const {
    if (number == 0) return "";
    return absl::StrCat(file, ":", at_line, ": case ", number, ": ");
  }
};

}  // namespace qip

#endif  // CORE_READ_LOADED_CASE_H_

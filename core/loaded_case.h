// A case together with its place in a file.

#ifndef CORE_LOADED_CASE_H_
#define CORE_LOADED_CASE_H_

#include <algorithm>
#include <cstdint>
#include <string>

#include "absl/container/inlined_vector.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/case.h"

namespace qip {

// The line of each constraint: the ranges count from 0, and the gaps go on
// from n. Constraints on consecutive lines take no memory.
class LineMap {
 public:
  // From `constraint` on, each stands on a line of its own, from `line` on.
  void Mark(int constraint, int64_t line) {
    if (marks_.empty() || LineOf(constraint) != line) {
      marks_.push_back({constraint, line});
    }
  }

  int64_t LineOf(int constraint) const {
    const auto [first, line] = *std::prev(
        std::ranges::upper_bound(marks_, constraint, {}, &Stretch::first));
    return line + (constraint - first);
  }

 private:
  struct Stretch {
    int first;
    int64_t line;
  };

  absl::InlinedVector<Stretch, 1> marks_;
};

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

#endif  // CORE_LOADED_CASE_H_

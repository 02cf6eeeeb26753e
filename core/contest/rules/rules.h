// Holds the sizes of a file's cases to the contest's rules, and to the row of
// one test point. It assumes what any reader has checked: k, the ranges, the
// gaps' ends and the weights are within qipctl's own limits (core/case.h), and
// n >= 1.
//
//   Rules rules(FindTestPoint(14), /*cases=*/200, report);
//   rules.Add({.k = 5, .n = 200, .m = 11, .q = 1});  // Reports "property-b".

#ifndef CORE_CONTEST_RULES_RULES_H_
#define CORE_CONTEST_RULES_RULES_H_

#include <cstdint>
#include <functional>
#include <string>

#include "absl/strings/string_view.h"
#include "core/case.h"
#include "core/contest/rules/contest.h"

namespace qip {

// Whether some b is k or more, which the contest forbids and `solve` accepts.
bool HasTooWideGap(const Case& problem);

struct Sizes {
  int k;
  int64_t n;
  int64_t m;
  int64_t q;
};

class Rules {
 public:
  // Takes the kind of a broken rule, and a sentence about it. The kinds are
  // released, as those of `validate`.
  using Broken = std::function<void(absl::string_view, const std::string&)>;

  // `point` is null for the contest's rules alone, and must outlive this
  // object. Checks `cases` at once.
  Rules(const TestPoint* point, int64_t cases, Broken broken);

  // Checks the next case. A total is reported when it first passes its limit.
  void Add(const Sizes& sizes);

 private:
  void Limit(absl::string_view kind, absl::string_view what, int64_t found,
             int64_t most, bool of_point) const;
  void Total(absl::string_view kind, absl::string_view what, int64_t& total,
             int64_t more, int64_t most) const;

  const TestPoint* point_;
  int64_t cases_;
  Broken broken_;
  int64_t number_ = 0;
  int64_t queries_ = 0;
  int64_t gaps_ = 0;
};

}  // namespace qip

#endif  // CORE_CONTEST_RULES_RULES_H_

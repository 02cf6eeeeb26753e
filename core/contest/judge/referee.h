// Which inputs may be held against a program. An input is *fair* if it keeps
// all the contest's rules but the one that ties n to T, and has n <= 600.

#ifndef CORE_CONTEST_JUDGE_REFEREE_H_
#define CORE_CONTEST_JUDGE_REFEREE_H_

#include <cstdint>
#include <optional>
#include <string>

#include "core/case.h"
#include "core/contest/rules/rules.h"

namespace qip {

// Holds the cases of a file, one after another, to the rules of a fair input.
class Referee {
 public:
  // The file's C and T.
  Referee(int64_t point, int64_t cases);
  Referee(const Referee&) = delete;
  Referee& operator=(const Referee&) = delete;

  // Returns the first rule that this case or an earlier one has broken.
  const std::optional<std::string>& Add(const Case& problem, int64_t queries);

 private:
  void Note(const std::string& sentence);

  std::optional<std::string> broken_;
  Rules rules_;
};

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_REFEREE_H_

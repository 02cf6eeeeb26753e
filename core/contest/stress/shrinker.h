// Makes a failing input smaller for as long as it goes on failing.

#ifndef CORE_CONTEST_STRESS_SHRINKER_H_
#define CORE_CONTEST_STRESS_SHRINKER_H_

#include <cstddef>
#include <functional>
#include <optional>

#include "core/io/input_file.h"

namespace qip {

// What became of one attempt.
struct Attempt {
  struct Place {
    size_t test;
    size_t query;
  };

  bool fails = false;  // In the same way as the input that we began with.
  std::optional<Place> first_wrong;
  bool give_up = false;
};

// Runs the program on a fair input. With `keep`, that input is the smallest so
// far if it fails; without, it is only a look around.
using Attempter = std::function<Attempt(const InputFile&, bool keep)>;

// `first` tells how `file` fails. Returns the smallest input that failed.
InputFile Shrink(InputFile file, const Attempt& first,
                 const Attempter& attempt);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_SHRINKER_H_

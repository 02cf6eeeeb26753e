// The ways to make an input simpler. They may leave it unfair, or as it was.

#ifndef CORE_CONTEST_STRESS_EDITS_H_
#define CORE_CONTEST_STRESS_EDITS_H_

#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "core/io/input_file.h"

namespace qip {

// Changes a stretch of a file's items, such as its gaps, which are numbered on
// from one case to the next.
struct Edit {
  size_t (*items)(const TestCase& test);
  void (*change)(TestCase& test, size_t first, size_t count);

  size_t Count(const InputFile& file) const;

  // The stretch may run past the end. A case goes once it has no variable or no
  // query.
  InputFile Apply(InputFile file, size_t first, size_t count) const;
};

// Those that save the most come first. None can be repeated for ever.
absl::Span<const Edit> Edits();

// Leaves each case its first query.
InputFile WithFirstQueries(InputFile file);
InputFile WithZeroWeights(InputFile file);

// These give the simplest first.
std::vector<Range> NarrowerRanges(Range range);
std::vector<Query> SimplerQueries(const Query& query, int k);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_EDITS_H_

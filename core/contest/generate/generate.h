// Whole generated inputs. The same seed gives the same bytes everywhere;
// testdata/generated.sha256 holds us to that.

#ifndef CORE_CONTEST_GENERATE_GENERATE_H_
#define CORE_CONTEST_GENERATE_GENERATE_H_

#include <cstdint>

#include "absl/status/status.h"
#include "core/contest/generate/edition.h"
#include "core/contest/generate/families.h"
#include "core/contest/rules/contest.h"
#include "core/io/input_file.h"
#include "core/io/sink.h"

namespace qip {

// A shape with its variables and gaps in random order.
Case MakeCase(Random& random, Shape shape, int k, int n);

TestCase MakeTestCase(Random& random, Case problem, Aim aim, int queries);

// A file at the limits of `point`.
InputFile MakePoint(const TestPoint& point, uint64_t seed,
                    Edition edition = Edition::kFirst);

// Writes a file of one case, in memory that does not grow with `queries`.
absl::Status WriteFamily(const Family& family, int k, int n, int64_t queries,
                         uint64_t seed, Edition edition, Sink& sink);

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_GENERATE_H_

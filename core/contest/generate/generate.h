// Generated cases and whole inputs. All are feasible, and all are a function of
// the seed alone: an edition gives the same bytes with every compiler, on every
// machine and in every release. testdata/generated.sha256 holds us to that.
//
// Aiming queries solves the case, so the program must link some strategies.

#ifndef CORE_CONTEST_GENERATE_GENERATE_H_
#define CORE_CONTEST_GENERATE_GENERATE_H_

#include <cstdint>

#include "absl/status/status.h"
#include "core/case.h"
#include "core/contest/generate/edition.h"
#include "core/contest/generate/families.h"
#include "core/contest/generate/queries.h"
#include "core/contest/generate/random.h"
#include "core/contest/generate/shapes.h"
#include "core/contest/rules/contest.h"
#include "core/io/input_file.h"
#include "core/io/sink.h"

namespace qip {

// A shape with its variables and gaps in random order, unless it IsOrdered().
Case MakeCase(Random& random, Shape shape, int k, int n);

TestCase MakeTestCase(Random& random, Case problem, Aim aim, int queries);

// A file with all the cases and queries that `point` allows, and its property.
// docs/generator.md says what else it reaches. In the second edition the point
// may be a made-up one, numbered 0, with at least a query for each case.
InputFile MakePoint(const TestPoint& point, uint64_t seed, Edition edition);

// Writes a file of one case, in memory that does not grow with `queries`.
absl::Status WriteFamily(const Family& family, int k, int n, int64_t queries,
                         uint64_t seed, Edition edition, Sink& sink);

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_GENERATE_H_

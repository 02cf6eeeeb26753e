#include "core/contest/stress/inputs.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/contest/generate/generate.h"
#include "core/contest/rules/rules.h"
#include "core/read/batch_reader.h"
#include "core/solve/solved_case.h"
#include "core/tighten/tighten.h"

namespace qip {
namespace {

constexpr int kMostVariables = kContestCases;  // By n <= T / i.

// Rounds grow to contest size over this many, and then go through the sizes
// again.
constexpr int kRoundsInCycle = 64;

absl::Status CheckBounds(const Case& problem, int64_t queries) {
  if (problem.n() < 1 || problem.n() > kMostVariables) {
    return Error("n must be 1 to ", kMostVariables, ", found ", problem.n());
  }
  if (problem.m() > kGapsPerVariable * problem.n())
    return Error("m must be at most 3n");
  if (queries == 0) return Error("q must be at least 1");
  if (HasTooWideGap(problem)) {
    return Error("b must be below k");
  }
  return absl::OkStatus();
}

}  // namespace

bool IsFair(const TestCase& test) {
  return CheckBounds(test.problem, std::ssize(test.queries)).ok() &&
         Tighten(test.problem).has_value();
}

absl::StatusOr<InputFile> ReadFair(Source& source, Notes notes) {
  InputFile file;
  int64_t queries = 0;
  BatchReader reader(source, std::move(notes));
  QIP_RETURN_IF_ERROR(reader.ForEach([&](const Batch& batch) {
    const LoadedCase& loaded = *batch.loaded;
    if (batch.first == 0) {
      queries += loaded.queries;
      absl::Status bounds = CheckBounds(loaded.problem, loaded.queries);
      if (loaded.number > kContestCases || queries > kContestQueries) {
        bounds.Update(Error("there are too many cases or queries"));
      }
      if (!bounds.ok()) {
        return Error(loaded.Place(loaded.line),
                     "a right program may fail past the contest's limits: ",
                     bounds.message());
      }
      QIP_RETURN_IF_ERROR(TightenOrExplain(loaded).status());
      file.cases.push_back({loaded.problem});
    }
    for (size_t i = 0; i < batch.count; ++i)
      file.cases.back().queries.push_back(batch.query(i));
    return absl::OkStatus();
  }));
  file.point = static_cast<int64_t>(reader.point());
  return file;
}

InputFile MakeTrial(Random& random, int64_t round) {
  const auto step = static_cast<int>(round % kRoundsInCycle);
  if (step >= kRoundsInCycle - 4) {
    // The last of each cycle is the heaviest point.
    const TestPoint point = step == kRoundsInCycle - 1
                                ? kTestPoints.back()
                                : random.Pick(kTestPoints);
    return MakePoint(point, random.Below(UINT64_MAX));
  }
  // Starting a program costs more than many small cases do.
  const int largest =
      std::min(kMostVariables, 2 + step / 2 + step * step * step / 300);
  const int cases =
      round == 0 ? 1 : std::clamp(kMostVariables / largest, 1, 40);
  InputFile file;
  for (int i = 0; i < cases; ++i) {
    const Family family = random.Pick(kFamilies);
    const int k = random.Pick(std::array{3, 4, 4, 5, 5, 5, 5, 5});
    Case problem = MakeCase(random, family.shape, k,
                            random.Between((largest + 1) / 2, largest));
    file.cases.push_back(MakeTestCase(random, std::move(problem), Aim::kMixed,
                                      20 + largest / 2));
  }
  return file;
}

}  // namespace qip

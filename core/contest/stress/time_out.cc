#include "core/contest/stress/time_out.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "core/contest/rules/contest.h"
#include "core/contest/stress/shrinker.h"
#include "core/io/status.h"

namespace qip {
namespace {

// Time for any program to start, and to get through an input of this size.
double ShortLimit(const InputFile& file, double time_limit) {
  const double share =
      static_cast<double>(CountLines(file)) / (2 * kContestQueries);
  return std::min(time_limit,
                  std::max({0.1, time_limit / 20, time_limit * share}));
}

// With only its first query, so that it comes early among the others.
InputFile LargestCase(const InputFile& file) {
  const auto largest = std::ranges::max_element(
      file.cases, {}, [](const TestCase& test) { return test.problem.n(); });
  return {file.point, {{largest->problem, {largest->queries[0]}}}};
}

}  // namespace

absl::StatusOr<bool> ShrinkTimeOut(Failure& failure, double time_limit,
                                   TimedAttempt attempt) {
  Failure hasty = failure;
  std::vector<InputFile> trail = {failure.file};  // Each half the one before.
  double seconds_left = 50 * ShortLimit({}, time_limit);
  const absl::Status status =
      Shrink(hasty, [&](const InputFile& file) -> absl::StatusOr<TestResult> {
        if (seconds_left <= 0) return absl::DeadlineExceededError("");
        if (2 * CountLines(hasty.file) <= CountLines(trail.back()))
          trail.push_back(hasty.file);
        const double limit = ShortLimit(file, time_limit);
        QIP_ASSIGN_OR_RETURN(TestResult result, attempt(file, limit));
        seconds_left -=
            result.verdict == Verdict::kTimeLimit ? limit : result.seconds;
        return result;
      });
  if (!absl::IsDeadlineExceeded(status)) QIP_RETURN_IF_ERROR(status);

  // A slow program spends the most on its largest case.
  trail.push_back(LargestCase(failure.file));
  trail.push_back(std::move(hasty.file));
  std::ranges::stable_sort(trail, {}, CountLines);
  trail.erase(std::unique(trail.begin(), trail.end()), trail.end());
  for (InputFile& file : trail) {
    QIP_ASSIGN_OR_RETURN(TestResult result, attempt(file, time_limit));
    if (result.verdict != Verdict::kTimeLimit) continue;
    failure = {std::move(file), std::move(result)};
    return true;
  }
  return false;
}

}  // namespace qip

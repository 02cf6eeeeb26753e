#include "core/contest/stress/hunt.h"

#include <chrono>
#include <utility>

#include "core/contest/process/interrupt.h"
#include "core/contest/stress/inputs.h"
#include "core/contest/stress/shrinker.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/io/words.h"

namespace qip {

// Returns a function that tells whether it is time to stop.
auto StopAfter(double seconds) {
  using Clock = std::chrono::steady_clock;
  return [end = Clock::now() + std::chrono::duration<double>(seconds)] {
    return Interrupted() || Clock::now() >= end;
  };
}

Attempt ToAttempt(const TestResult& tested) {
  Attempt attempt = {.fails = true};
  if (const Explanation* wrong = tested.first_wrong()) {
    attempt.first_wrong = {static_cast<size_t>(wrong->case_number - 1),
                           static_cast<size_t>(wrong->query_number - 1)};
  }
  return attempt;
}

std::pair<int64_t, int64_t> CountVariablesAndQueries(const InputFile& file) {
  std::pair<int64_t, int64_t> total;
  for (const auto& [problem, queries] : file.cases) {
    total.first += problem.n();
    total.second += std::ssize(queries);
  }
  return total;
}

absl::StatusOr<std::optional<Failure>> Hunt::Try(InputFile file) {
  auto tested = program_.Judge(ToText(file));
  if (absl::IsCancelled(tested.status())) return std::nullopt;
  QIP_RETURN_IF_ERROR(tested.status());
  ++runs_;
  if (tested->verdict == Verdict::kAccepted) return std::nullopt;
  return Failure{std::move(file), *std::move(tested)};
}

absl::StatusOr<std::optional<Failure>> Hunt::Search(uint64_t seed,
                                                    double seconds) {
  Random random(seed);
  const auto stop = StopAfter(seconds);
  for (int64_t round = 0; round == 0 || !stop(); ++round) {
    QIP_ASSIGN_OR_RETURN(auto failure, Try(MakeTrial(random, round)));
    if (failure) return failure;
  }
  return std::nullopt;
}

Failure Hunt::Minimize(Failure failure, double seconds) {
  const auto stop = StopAfter(seconds);
  const Attempt first = ToAttempt(failure.tested);
  const auto note_size = [&] {
    std::tie(variables_, queries_) = CountVariablesAndQueries(failure.file);
  };
  note_size();
  Shrink(failure.file, first, [&](const InputFile& file, bool keep) {
    auto result = stop() ? std::nullopt : Try(file);
    if (!result.ok() || !*result ||
        (*result)->tested.verdict != failure.tested.verdict) {
      return Attempt{.give_up = !result.ok() || stop()};
    }
    const Attempt attempt = ToAttempt((*result)->tested);
    if (keep) failure = **std::move(result);
    note_size();
    return attempt;
  });
  return failure;
}

std::string Hunt::Describe() const {
  const std::string runs = Count(runs_, "run");
  if (variables_ == 0) return absl::StrCat("searching: ", runs, ", no failure");
  return absl::StrCat("shrinking: ", runs, ", down to ",
                      Count(variables_, "variable"), " and ",
                      Count(queries_, "query", "queries"));
}

}  // namespace qip

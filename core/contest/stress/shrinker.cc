#include "core/contest/stress/shrinker.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "core/contest/generate/queries.h"
#include "core/contest/stress/edits.h"
#include "core/contest/stress/fair.h"

namespace qip {
namespace {

// How many fresh queries go with a case whose constraints have changed.
constexpr int kFreshQueries = 100;
// No one reads a longer input, so its numbers may stay as they are.
constexpr int kReadableLines = 100;
// A longer one that has been through all edits once is as large as it must be.
constexpr int kLinesWorthRepeating = 1000;

class Shrinker {
 public:
  Shrinker(Failure& failure, Attempt attempt)
      : failure_(failure), attempt_(attempt) {}

  absl::Status Run() {
    MakeLight();
    InputFile before;
    do {
      before = file();
      for (const Edit& edit : Edits()) EditStretches(edit);
      if (CountLines(file()) <= kReadableLines) NarrowRanges();
    } while (file() != before && CountLines(file()) <= kLinesWorthRepeating);
    if (CountLines(file()) <= kReadableLines) SimplifyWeights();
    return status_;
  }

 private:
  const InputFile& file() const { return failure_.file; }

  // Most of a file's bytes are weights, and few failures need many of them.
  void MakeLight() {
    const Explanation* wrong = failure_.result.first_wrong();
    if (wrong != nullptr && wrong->case_number <= std::ssize(file().cases)) {
      InputFile start = file();
      start.cases.resize(wrong->case_number);
      start.cases.back().queries = {wrong->weights};
      if (!Try({start.point, {start.cases.back()}}))
        Try(WithFirstQueries(std::move(start)));
    }
    Try(WithFirstQueries(file()));
    Try(WithZeroWeights(file()));
    Try({0, file().cases});
  }

  void EditStretches(const Edit& edit) {
    for (size_t count = edit.Count(file()); count > 0;
         count = count == 1 ? 0 : (count + 1) / 2) {
      int misses = 0;
      for (size_t first = 0; first < edit.Count(file()) && status_.ok() &&
                             misses < Patience(file());) {
        if (TryConstraints(edit.Apply(file(), first, count))) {
          misses = 0;
        } else {
          ++misses;
          first += count;
        }
      }
    }
  }

  void NarrowRanges() {
    for (size_t c = 0; c < file().cases.size(); ++c) {
      for (int i = 0; i < file().cases[c].problem.n(); ++i) {
        InputFile narrower = file();
        Range& range = narrower.cases[c].problem.ranges[i];
        for (const Range offer : NarrowerRanges(range)) {
          range = offer;
          if (TryConstraints(narrower)) break;
        }
      }
    }
  }

  void SimplifyWeights() {
    for (size_t c = 0; c < file().cases.size(); ++c) {
      const int k = file().cases[c].problem.k;
      for (size_t i = 0; i < file().cases[c].queries.size(); ++i) {
        InputFile simpler = file();
        const auto works = [&](const Query& query) {
          simpler.cases[c].queries[i] = query;
          return Try(simpler);
        };
        while (std::ranges::any_of(
            SimplerQueries(file().cases[c].queries[i], k), works)) {
        }
      }
    }
  }

  // A wrong answer needs its query, and other constraints move the borders that
  // the query lay near. So fresh ones go along, and the first wrong one stays.
  bool TryConstraints(InputFile changed) {
    const bool one_wrong_answer = failure_.result.first_wrong() != nullptr &&
                                  file().cases.size() == 1 &&
                                  file().cases[0].queries.size() == 1;
    if (!one_wrong_answer || changed == file() || !IsFair(changed))
      return Try(std::move(changed));
    auto& [problem, queries] = changed.cases[0];
    QueryMaker maker(problem, Aim::kMixed);
    for (int i = 0; i < kFreshQueries; ++i)
      queries.push_back(maker.Next(random_));
    const std::optional<TestResult> result = Fail(changed);
    if (!result) return false;
    const Explanation* wrong = result->first_wrong();
    queries = {wrong && wrong->case_number == 1 ? wrong->weights : queries[0]};
    return Try(std::move(changed));
  }

  // Keeps `changed` if it fails.
  bool Try(InputFile changed) {
    std::optional<TestResult> result = Fail(changed);
    if (!result) return false;
    failure_ = {std::move(changed), *std::move(result)};
    return true;
  }

  // The result on an input that is new and fair, if its verdict is the same.
  std::optional<TestResult> Fail(const InputFile& changed) {
    if (!status_.ok() || changed == file() || !IsFair(changed))
      return std::nullopt;
    absl::StatusOr<TestResult> result = attempt_(changed);
    status_ = result.status();
    if (!result.ok() || result->verdict != failure_.result.verdict)
      return std::nullopt;
    return *std::move(result);
  }

  Failure& failure_;
  Attempt attempt_;
  absl::Status status_;  // After an error, every try is a miss.
  Random random_{0};
};

}  // namespace

absl::Status Shrink(Failure& failure, Attempt attempt) {
  assert(IsFair(failure.file));
  return Shrinker(failure, attempt).Run();
}

}  // namespace qip

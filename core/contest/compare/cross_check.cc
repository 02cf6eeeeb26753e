#include "core/contest/compare/cross_check.h"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <utility>

#include "absl/status/status.h"
#include "core/contest/compare/comparison.h"
#include "core/io/quote.h"
#include "core/read/batch_reader.h"
#include "core/solve/solved_case.h"
#include "re2/re2.h"

namespace qip {
namespace {

void CompareBatch(const std::deque<SolvedCase>& rivals, const Batch& batch,
                  CrossCheck& check) {
  check.compared_queries += static_cast<int64_t>(batch.count);
  for (size_t i = 0; i < batch.count; ++i) {
    const Query query = batch.query(i);
    const auto answer = [&query](const SolvedCase& rival) {
      return Score(rival.candidates()[rival.envelope().Best(query)], query);
    };
    if (std::ranges::count(rivals, answer(rivals[0]), answer) ==
        std::ssize(rivals))
      continue;
    ++check.differing;
    if (check.first.size() == kShownDifferences) continue;
    check.first.push_back(
        {batch.loaded->number, batch.first + static_cast<int64_t>(i) + 1});
    for (const SolvedCase& rival : rivals) {
      check.first.back().answers[std::string(rival.strategy().name)] =
          answer(rival);
    }
  }
}

}  // namespace

absl::StatusOr<std::vector<const Strategy*>> StrategiesMatching(
    const std::string& pattern) {
  const RE2 expression(pattern, RE2::Quiet);
  if (!expression.ok()) {
    return Error(Quote(pattern),
                 " is no regular expression: ", Printable(expression.error()));
  }
  std::vector<const Strategy*> matching;
  for (const Strategy& strategy : Strategies()) {
    if (RE2::PartialMatch(std::string(strategy.name), expression)) {
      matching.push_back(&strategy);
    }
  }
  return matching;
}

absl::StatusOr<CrossCheck> CrossCheckStrategies(
    Source& input, absl::Span<const Strategy* const> strategies, Notes notes) {
  CrossCheck check;
  for (const Strategy* strategy : strategies)
    check.cases_of[std::string(strategy->name)];
  std::deque<SolvedCase> rivals;
  const auto start_case = [&](const Batch& batch) {
    ++check.cases;
    rivals.clear();
    QIP_ASSIGN_OR_RETURN(const Instance instance,
                         TightenOrExplain(*batch.loaded));
    const auto applies = [&](const Strategy* one) {
      return one->applies(instance);
    };
    if (std::ranges::count_if(strategies, applies) < 2) return absl::OkStatus();
    ++check.compared_cases;
    for (const Strategy* strategy : strategies) {
      if (!applies(strategy)) continue;
      rivals.emplace_back(batch.loaded, instance, *strategy, Context());
      ++check.cases_of[std::string(strategy->name)];
    }
    return absl::OkStatus();
  };
  QIP_RETURN_IF_ERROR(
      BatchReader(input, std::move(notes)).ForEach([&](const Batch& batch) {
        if (batch.first == 0) QIP_RETURN_IF_ERROR(start_case(batch));
        if (!rivals.empty()) CompareBatch(rivals, batch, check);
        return absl::OkStatus();
      }));
  return check;
}

}  // namespace qip

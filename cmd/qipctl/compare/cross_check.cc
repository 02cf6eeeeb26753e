#include "cmd/qipctl/compare/cross_check.h"

#include <deque>
#include <utility>

#include "absl/strings/str_join.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/json.h"
#include "cmd/qipctl/compare/comparison.h"
#include "core/io/quote.h"
#include "core/io/words.h"
#include "core/read/run_reader.h"
#include "core/solved_case.h"
#include "re2/re2.h"

namespace qip {
namespace {

absl::StatusOr<std::vector<const Strategy*>> Matching(
    const std::string& pattern) {
  const RE2 expression(pattern, RE2::Quiet);
  if (!expression.ok()) {
    return Error("--strategies is no regular expression: ",
                 Printable(expression.error()));
  }
  std::vector<const Strategy*> matching;
  for (const Strategy& strategy : Strategies()) {
    if (RE2::PartialMatch(std::string(strategy.name), expression)) {
      matching.push_back(&strategy);
    }
  }
  if (matching.size() >= 2) return matching;
  return Error(Quote(pattern), " matches ",
               Count(std::ssize(matching), "strategy", "strategies"),
               ", and a comparison needs two; see qipctl strategies");
}

void CompareRun(const std::deque<SolvedCase>& rivals, const Run& run,
                CrossCheck& check) {
  check.compared_queries += static_cast<int64_t>(run.count);
  for (size_t i = 0; i < run.count; ++i) {
    const Query query = run.query(i);
    const auto answer = [&query](const SolvedCase& rival) {
      return Score(rival.candidates()[rival.envelope().Best(query)], query);
    };
    if (std::ranges::count(rivals, answer(rivals[0]), answer) ==
        std::ssize(rivals))
      continue;
    ++check.differing;
    if (check.first.size() == kShownDifferences) continue;
    check.first.push_back(
        {run.loaded->number, run.first + static_cast<int64_t>(i) + 1});
    for (const SolvedCase& rival : rivals) {
      check.first.back().answers[std::string(rival.strategy().name)] =
          answer(rival);
    }
  }
}

}  // namespace

absl::StatusOr<CrossCheck> CrossCheckStrategies(Source& input,
                                                const std::string& pattern,
                                                Notes notes) {
  QIP_ASSIGN_OR_RETURN(const auto strategies, Matching(pattern));
  CrossCheck check;
  for (const Strategy* strategy : strategies)
    check.cases_of[std::string(strategy->name)];
  std::deque<SolvedCase> rivals;
  const auto start_case = [&](const Run& run) {
    ++check.cases;
    rivals.clear();
    QIP_ASSIGN_OR_RETURN(const Instance instance,
                         TightenOrExplain(*run.loaded));
    const auto applies = [&](const Strategy* one) {
      return one->applies(instance);
    };
    if (std::ranges::count_if(strategies, applies) < 2) return absl::OkStatus();
    ++check.compared_cases;
    for (const Strategy* strategy : strategies) {
      if (!applies(strategy)) continue;
      rivals.emplace_back(run.loaded, instance, *strategy, Context());
      ++check.cases_of[std::string(strategy->name)];
    }
    return absl::OkStatus();
  };
  QIP_RETURN_IF_ERROR(
      RunReader(input, std::move(notes)).ForEach([&](const Run& run) {
        if (run.first == 0) QIP_RETURN_IF_ERROR(start_case(run));
        if (!rivals.empty()) CompareRun(rivals, run, check);
        return absl::OkStatus();
      }));
  return check;
}

std::string CrossCheck::ToText() const {
  const char* const outcome = compared_cases == 0 ? "nothing was compared"
                              : differing == 0    ? "the strategies agree"
                                                  : "the strategies differ";
  std::string text =
      absl::StrCat(Paint(outcome, compared_cases > 0 && differing == 0), ": ",
                   compared_cases, " of ", Count(cases, "case"), " compared, ",
                   Count(compared_queries, "query", "queries"), ", ", differing,
                   " differing\n");
  for (const auto& [name, count] : cases_of) {
    absl::StrAppend(&text, "  ", name, ": ", Count(count, "case"), "\n");
  }
  for (const auto& [case_number, query_number, answers] : first) {
    absl::StrAppend(
        &text, "case ", case_number, ", query ", query_number, ": ",
        absl::StrJoin(answers, ", ", absl::PairFormatter(" gives ")), "\n");
  }
  return text;
}

std::string CrossCheck::ToJson() const {
  Json differences = Json::array();
  for (const auto& [case_number, query_number, answers] : first) {
    differences.push_back(
        {{"case", case_number}, {"query", query_number}, {"answers", answers}});
  }
  return Dump({{"cases", cases},
               {"compared_cases", compared_cases},
               {"compared_queries", compared_queries},
               {"strategies", cases_of},
               {"differing", differing},
               {"differences", differences}});
}

}  // namespace qip

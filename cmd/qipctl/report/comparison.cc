#include "cmd/qipctl/report/comparison.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/json.h"
#include "core/contest/compare/causes.h"
#include "core/io/quote.h"
#include "core/io/words.h"

namespace qip {
namespace {

const char* Name(Verdict verdict) {
  constexpr const char* kNames[] = {"accepted", "wrong answer",
                                    "wrong output format"};
  return kNames[static_cast<int>(verdict)];
}

const char* Name(Checker checker) {
  return checker == Checker::kTokens ? "tokens" : "lines";
}

std::vector<int64_t> Weights(const Explanation& explanation) {
  return {explanation.weights.begin(),
          explanation.weights.begin() + explanation.k - 2};
}

int64_t Differing(const Comparison& comparison) {
  return comparison.wrong + std::abs(comparison.expected - comparison.found);
}

Json ToJson(const std::optional<Cause>& cause) {
  if (!cause) return nullptr;
  return {{"kind", std::string(cause->kind)}, {"message", cause->sentence}};
}

Json ToJson(const Comparison& comparison, const Difference& difference) {
  Json json = {
      {"answer", difference.number},
      {"expected", difference.expected},
      {"got", difference.value ? Json(*difference.value) : Json()},
      {"text", difference.written ? Json(*difference.written) : Json()},
      {"cause", ToJson(FindCause(comparison, difference))}};
  if (const auto& explanation = difference.explanation) {
    const auto* const counts = &explanation->counts[1];
    json["case"] = explanation->case_number;
    json["query"] = explanation->query_number;
    json["weights"] = Weights(*explanation);
    json["optimum"] = explanation->optimum;
    json["counts"] = std::vector(counts, counts + explanation->k);
    json["sequence"] = explanation->sequence;
  }
  return json;
}

std::string DifferenceText(const Comparison& comparison,
                           const Difference& difference) {
  std::string text = absl::StrCat(Describe(difference), "\n");
  if (const auto& explanation = difference.explanation) {
    absl::StrAppend(
        &text, "  weights   ", absl::StrJoin(Weights(*explanation), " "),
        "\n  optimum   ", ShowCounts(explanation->counts, explanation->k),
        "\n  sequence  ", ShowSequence(explanation->sequence), "\n");
  }
  if (const auto cause = FindCause(comparison, difference)) {
    absl::StrAppend(&text, "  cause     ", cause->sentence, "\n");
  }
  return text;
}

}  // namespace

std::string ShowSequence(const Sequence& sequence) {
  constexpr ptrdiff_t kMostShown = 600;
  const auto end =
      sequence.begin() + std::min(std::ssize(sequence), kMostShown);
  return absl::StrJoin(std::vector<int>(sequence.begin(), end), " ") +
         (end == sequence.end() ? "" : " ...");
}

std::string ComparisonText(const Comparison& comparison, Checker checker) {
  const Verdict verdict = comparison.Judge(checker);
  const bool accepted = verdict == Verdict::kAccepted;
  std::string text = absl::StrCat(Paint(Name(verdict), accepted), " (by ",
                                  Name(checker), "): ");
  if (!comparison.values_agree()) {
    absl::StrAppend(
        &text, Differing(comparison), " of ",
        Count(std::max(comparison.expected, comparison.found), "answer"),
        Differing(comparison) == 1 ? " differs\n" : " differ\n");
  } else if (accepted) {
    absl::StrAppend(&text, Count(comparison.expected, "answer"),
                    ", all equal\n");
  } else {
    text += "the values agree, but a judge would refuse the form\n";
  }
  if (const auto cause = FindCause(comparison)) {
    absl::StrAppend(&text, cause->sentence, "\n");
  }
  if (comparison.output_is_input) return text;

  const Checker other =
      checker == Checker::kTokens ? Checker::kLines : Checker::kTokens;
  if ((comparison.Judge(other) == Verdict::kAccepted) != accepted) {
    absl::StrAppend(&text, "by ", Name(other),
                    " it would be: ", Name(comparison.Judge(other)), "\n");
  }
  for (const auto& [line, message] : comparison.malformed) {
    absl::StrAppend(&text, "line ", line, " has ", message, "\n");
  }
  for (const auto& [line, message] : comparison.misplaced) {
    absl::StrAppend(&text, "line ", line, " has ", message,
                    " (refused by lines)\n");
  }
  for (const Difference& difference : comparison.differences) {
    absl::StrAppend(&text, "\n", DifferenceText(comparison, difference));
  }
  const int64_t hidden = comparison.wrong - std::ssize(comparison.differences);
  if (hidden > 0) absl::StrAppend(&text, "\n... and ", hidden, " more\n");
  return text;
}

std::string ComparisonJson(const Comparison& comparison, Checker checker) {
  Json differences = Json::array();
  for (const Difference& difference : comparison.differences) {
    differences.push_back(ToJson(comparison, difference));
  }
  Json form = Json::array();
  for (const bool fails_tokens : {true, false}) {
    for (const auto& [line, message] :
         fails_tokens ? comparison.malformed : comparison.misplaced) {
      form.push_back({{"line", line},
                      {"message", message},
                      {"fails_tokens", fails_tokens}});
    }
  }
  return Dump({{"verdict", Name(comparison.Judge(checker))},
               {"rule", Name(checker)},
               {"by_tokens", Name(comparison.Judge(Checker::kTokens))},
               {"by_lines", Name(comparison.Judge(Checker::kLines))},
               {"answers", comparison.expected},
               {"found", comparison.found},
               {"differing", Differing(comparison)},
               {"cause", ToJson(FindCause(comparison))},
               {"form", form},
               {"differences", differences}});
}

std::string CrossCheckText(const CrossCheck& check) {
  const char* const headline = check.compared_cases == 0
                                   ? "nothing was compared"
                               : check.differing == 0 ? "the strategies agree"
                                                      : "the strategies differ";
  std::string text = absl::StrCat(
      Paint(headline, check.compared_cases > 0 && check.differing == 0), ": ",
      check.compared_cases, " of ", Count(check.cases, "case"), " compared, ",
      Count(check.compared_queries, "query", "queries"), ", ", check.differing,
      " differing\n");
  for (const auto& [name, count] : check.cases_of) {
    absl::StrAppend(&text, "  ", name, ": ", Count(count, "case"), "\n");
  }
  for (const auto& [case_number, query_number, answers] : check.first) {
    absl::StrAppend(
        &text, "case ", case_number, ", query ", query_number, ": ",
        absl::StrJoin(answers, ", ", absl::PairFormatter(" gives ")), "\n");
  }
  return text;
}

std::string CrossCheckJson(const CrossCheck& check) {
  Json differences = Json::array();
  for (const auto& [case_number, query_number, answers] : check.first) {
    differences.push_back(
        {{"case", case_number}, {"query", query_number}, {"answers", answers}});
  }
  return Dump({{"cases", check.cases},
               {"compared_cases", check.compared_cases},
               {"compared_queries", check.compared_queries},
               {"strategies", check.cases_of},
               {"differing", check.differing},
               {"differences", differences}});
}

}  // namespace qip

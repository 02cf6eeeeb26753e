#include "cmd/qipctl/compare/report.h"

#include <algorithm>

#include "absl/strings/str_join.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/json.h"
#include "cmd/qipctl/compare/causes.h"
#include "core/io/quote.h"
#include "core/io/words.h"

namespace qip {
namespace {

const char* Name(Verdict verdict) {
  constexpr const char* kNames[] = {"accepted", "wrong answer",
                                    "wrong output format"};
  return kNames[static_cast<int>(verdict)];
}

const char* Name(Rule rule) {
  return rule == Rule::kTokens ? "tokens" : "lines";
}

std::string Place(const Difference& difference) {
  const auto& explanation = difference.explanation;
  if (!explanation) return absl::StrCat("answer ", difference.number);
  return absl::StrCat("case ", explanation->case_number, ", query ",
                      explanation->query_number);
}

std::string Values(const Difference& difference) {
  return absl::StrCat("expected ", difference.expected, ", got ",
                      Printable(difference.written.value_or("nothing")));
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
  std::string text =
      absl::StrCat(Place(difference), ": ", Values(difference), "\n");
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

std::string FirstFault(const Comparison& comparison, Rule rule) {
  if (!comparison.differences.empty()) {
    const Difference& first = comparison.differences.front();
    return absl::StrCat(Place(first), ": ", Values(first));
  }
  if (const auto cause = FindCause(comparison)) return cause->sentence;
  for (const auto& [line, description, fails_tokens] : comparison.form_faults) {
    if (fails_tokens || rule == Rule::kLines) {
      return absl::StrCat("line ", line, " has ", description);
    }
  }
  return "";
}

std::string ComparisonText(const Comparison& comparison, Rule rule) {
  const Verdict verdict = comparison.Judge(rule);
  const bool accepted = verdict == Verdict::kAccepted;
  std::string text =
      absl::StrCat(Paint(Name(verdict), accepted), " (by ", Name(rule), "): ");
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

  const Rule other = rule == Rule::kTokens ? Rule::kLines : Rule::kTokens;
  if ((comparison.Judge(other) == Verdict::kAccepted) != accepted) {
    absl::StrAppend(&text, "by ", Name(other),
                    " it would be: ", Name(comparison.Judge(other)), "\n");
  }
  for (const auto& [line, description, fails_tokens] : comparison.form_faults) {
    absl::StrAppend(&text, "line ", line, " has ", description,
                    fails_tokens ? "\n" : " (refused by lines only)\n");
  }
  for (const Difference& difference : comparison.differences) {
    absl::StrAppend(&text, "\n", DifferenceText(comparison, difference));
  }
  const int64_t hidden = comparison.wrong - std::ssize(comparison.differences);
  if (hidden > 0) absl::StrAppend(&text, "\n... and ", hidden, " more\n");
  return text;
}

std::string ComparisonJson(const Comparison& comparison, Rule rule) {
  Json differences = Json::array();
  for (const Difference& difference : comparison.differences) {
    differences.push_back(ToJson(comparison, difference));
  }
  Json form = Json::array();
  for (const auto& [line, description, fails_tokens] : comparison.form_faults) {
    form.push_back({{"line", line},
                    {"message", description},
                    {"fails_tokens", fails_tokens}});
  }
  return Dump({{"verdict", Name(comparison.Judge(rule))},
               {"rule", Name(rule)},
               {"by_tokens", Name(comparison.Judge(Rule::kTokens))},
               {"by_lines", Name(comparison.Judge(Rule::kLines))},
               {"answers", comparison.expected},
               {"found", comparison.found},
               {"differing", Differing(comparison)},
               {"cause", ToJson(FindCause(comparison))},
               {"form", form},
               {"differences", differences}});
}

}  // namespace qip

#include "cmd/qipctl/report/failure.h"

#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/string_view.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/report/comparison.h"
#include "cmd/qipctl/report/judge.h"
#include "core/contest/compare/causes.h"
#include "core/contest/stress/fair.h"
#include "core/io/quote.h"
#include "core/io/words.h"
#include "core/solver.h"

namespace qip {
namespace {

// A longer input is left to its file.
constexpr int kMostLinesShown = 60;
constexpr int kLabelWidth = 14;

// Nothing, if there is no text.
std::string Row(absl::string_view label, absl::string_view text) {
  if (text.empty()) return "";
  return absl::StrFormat(
      "%-*s%s\n", kLabelWidth, label,
      absl::StrReplaceAll(absl::StripTrailingAsciiWhitespace(text),
                          {{"\n", "\n" + std::string(kLabelWidth, ' ')}}));
}

std::string DescribeSize(const InputFile& file) {
  int64_t variables = 0;
  int64_t gaps = 0;
  int64_t queries = 0;
  for (const TestCase& test : file.cases) {
    variables += test.problem.n();
    gaps += test.problem.m();
    queries += std::ssize(test.queries);
  }
  return absl::StrCat(Count(std::ssize(file.cases), "case"), ", ",
                      Count(variables, "variable"), ", ", Count(gaps, "gap"),
                      ", ", Count(queries, "query", "queries"));
}

// Only a wrong answer shows which of several queries the program failed at.
std::string DescribeRightAnswer(const Failure& failure) {
  const std::vector<TestCase>& cases = failure.file.cases;
  if (cases.size() == 1 && cases[0].queries.size() == 1) {
    const auto solver = Solver::Create(cases[0].problem);
    if (!solver.ok()) return "";
    const Query& query = cases[0].queries[0];
    return Row("right answer", absl::StrCat(solver->Answer(query))) +
           Row("witness", ShowSequence(solver->Witness(query)));
  }
  const Explanation* wrong = failure.result.first_wrong();
  if (wrong == nullptr) return "";
  return Row("at", absl::StrCat("case ", wrong->case_number, ", query ",
                                wrong->query_number)) +
         Row("right answer", absl::StrCat(wrong->optimum)) +
         Row("witness", ShowSequence(wrong->sequence));
}

std::string DescribeProgram(const TestResult& result, bool repeats) {
  const std::vector<Difference>& differences = result.comparison.differences;
  if (result.verdict != Verdict::kWrongAnswer || differences.empty()) {
    const bool said = absl::StrContains(result.detail, result.message);
    return Row("program", result.detail) +
           Row("message", said ? "" : result.message);
  }
  const auto cause = FindCause(result.comparison, differences[0]);
  return Row("program", Printable(differences[0].written.value_or("nothing"))) +
         Row("cause", cause && repeats ? cause->sentence : "");
}

std::string DescribeSanitizers(const StressReport& report) {
  if (!report.fault.ok()) return Row("note", report.fault.status().message());
  return *report.fault ? Row("sanitizer", Describe(**report.fault)) : "";
}

std::string DescribeCaveats(const Findings& findings) {
  std::string text;
  if (!findings.repeats) {
    text += Row("note",
                "the failure does not repeat: another run on this input was "
                "accepted.\nLook for unset memory, randomness, or a time near "
                "the limit.");
  }
  if (findings.out_of_time)
    text += Row("note", "shrinking ran out of time; --input goes on from here");
  if (!IsValid(findings.failure->file)) {
    text += Row("note",
                absl::StrCat("this input breaks one rule, n <= max(T / i, 2 "
                             "log2 T); ",
                             findings.hack ? "the hack keeps them all"
                                           : "no valid one was seen to fail"));
  }
  return text;
}

}  // namespace

std::string DescribeProgress(const Hunt& hunt) {
  const std::string runs = Count(hunt.runs(), "run");
  if (hunt.lines() == 0)
    return absl::StrCat("searching: ", runs, ", no failure");
  return absl::StrCat("shrinking: ", runs, ", down to ",
                      Count(hunt.lines(), "line"));
}

std::string Describe(const Hunt& hunt, const StressReport& report) {
  const Findings& findings = hunt.findings();
  const std::string input = Printable(report.input);
  if (!findings.failure) {
    return absl::StrCat(
        Paint("no failure", true), " in ", Count(hunt.runs(), "run"), " with ",
        input.empty() ? absl::StrCat("seed ", report.seed) : input, "\n");
  }
  const auto& [file, result] = *findings.failure;
  return absl::StrCat(
      Paint(Abbreviation(result.verdict), false), " on ", DescribeSize(file),
      "\n\n", CountLines(file) <= kMostLinesShown ? ToText(file) + "\n" : "",
      DescribeRightAnswer(*findings.failure),
      DescribeProgram(result, findings.repeats), DescribeSanitizers(report),
      input.empty() ? Row("seed", absl::StrCat(report.seed))
                    : Row("started from", input),
      Row("saved in", Printable(report.saved)), DescribeCaveats(findings),
      Row("hack", Printable(report.hack)));
}

}  // namespace qip

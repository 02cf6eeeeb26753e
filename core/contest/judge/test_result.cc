#include "core/contest/judge/test_result.h"

#include <sys/wait.h>

#include <cstring>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_format.h"
#include "core/contest/compare/causes.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

std::string DescribeEnd(const Execution& execution) {
  const int status = execution.wait_status;
  std::string text = WIFSIGNALED(status)
                         ? absl::StrCat("signal ", WTERMSIG(status), " (",
                                        strsignal(WTERMSIG(status)), ")")
                         : absl::StrCat("exit status ", WEXITSTATUS(status));
  const absl::string_view words =
      absl::StripAsciiWhitespace(execution.last_words);
  if (words.empty()) return text;
  return absl::StrCat(text, ": ", Quote(words.substr(words.rfind('\n') + 1)));
}

// The verdict of a run that failed before its output matters.
std::optional<std::pair<Verdict, std::string>> FindFailure(
    const Runner::Result& run) {
  const auto& [execution, limits, input, output, too_much_output] = run;
  const bool failed = execution.wait_status != 0;
  if (too_much_output) {
    return {
        {Verdict::kOutputLimit,
         absl::StrCat("wrote more than ", limits.output_bytes >> 20, " MB")}};
  }
  if (execution.peak_bytes > limits.memory_bytes) {
    return {
        {Verdict::kMemoryLimit,
         absl::StrCat("used more than ", limits.memory_bytes >> 20, " MB")}};
  }
  if (execution.cpu_seconds > limits.seconds) {
    return {{Verdict::kTimeLimit,
             absl::StrCat("ran for more than ", limits.seconds, " s")}};
  }
  if (execution.out_of_wall_time) {
    return {{Verdict::kTimeLimit, absl::StrCat("asleep or waiting after ",
                                               limits.wall_seconds(), " s")}};
  }
  if (!failed) return std::nullopt;
  // One huge allocation is refused outright, and shows in no memory figure.
  const bool refused =
      absl::StrContains(execution.last_words, "std::bad_alloc") ||
      absl::StrContains(execution.last_words, "MemoryError");
  return {{refused ? Verdict::kMemoryLimit : Verdict::kRuntimeError,
           DescribeEnd(execution)}};
}

absl::StatusOr<Comparison> Compare(const Runner::Result& run,
                                   const std::string& name,
                                   const std::optional<std::string>& answers) {
  QIP_ASSIGN_OR_RETURN(const auto output, OpenSource(run.output));
  QIP_ASSIGN_OR_RETURN(const auto truth,
                       OpenSource(answers.value_or(run.input)));
  if (!answers) {
    truth->set_name(name);
    return CompareWithOwn(*output, *truth);
  }
  QIP_ASSIGN_OR_RETURN(Comparison comparison,
                       CompareWithAnswers(*output, *truth));
  // The answer file decides, whether or not we can make sense of the input.
  AddExplanations(run.input, comparison).IgnoreError();
  return comparison;
}

}  // namespace

const Explanation* TestResult::first_wrong() const {
  if (comparison.differences.empty()) return nullptr;
  const auto& explanation = comparison.differences.front().explanation;
  return explanation ? &*explanation : nullptr;
}

absl::StatusOr<TestResult> JudgeRun(Runner& runner, Source& input,
                                    const std::optional<std::string>& answers,
                                    Checker checker) {
  QIP_ASSIGN_OR_RETURN(const Runner::Result run, runner.Run(input));
  TestResult tested = {.seconds = run.execution.cpu_seconds,
                       .peak_bytes = run.execution.peak_bytes};
  if (auto failure = FindFailure(run)) {
    std::tie(tested.verdict, tested.detail) = *std::move(failure);
    return tested;
  }
  QIP_ASSIGN_OR_RETURN(tested.comparison, Compare(run, input.name(), answers));
  if (tested.comparison.Judge(checker) != Verdict::kAccepted) {
    tested.verdict = Verdict::kWrongAnswer;
    tested.detail = FirstFault(tested.comparison, checker);
  }
  return tested;
}

}  // namespace qip

#include "cmd/qipctl/run/judgement.h"

#include <sys/wait.h>

#include <cstring>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_format.h"
#include "cmd/qipctl/compare/report.h"
#include "cmd/qipctl/contest/contest.h"
#include "core/io/quote.h"
#include "core/status.h"

namespace qip {
namespace {

std::string DescribeEnd(const Outcome& outcome) {
  const int status = outcome.wait_status;
  std::string text = WIFSIGNALED(status)
                         ? absl::StrCat("signal ", WTERMSIG(status), " (",
                                        strsignal(WTERMSIG(status)), ")")
                         : absl::StrCat("exit status ", WEXITSTATUS(status));
  const absl::string_view words =
      absl::StripAsciiWhitespace(outcome.last_words);
  if (words.empty()) return text;
  return absl::StrCat(text, ": ", Quote(words.substr(words.rfind('\n') + 1)));
}

// The grade of a run that failed before its output matters.
std::optional<std::pair<Grade, std::string>> FindFailure(
    const Runner::Result& run) {
  const auto& [outcome, limits, input, output, too_much_output] = run;
  const bool failed = outcome.wait_status != 0;
  if (too_much_output) {
    return {{Grade::kOLE, absl::StrCat("wrote more than ",
                                       limits.output_bytes >> 20, " MB")}};
  }
  if (outcome.peak_bytes > limits.memory_bytes) {
    return {{Grade::kMLE, absl::StrCat("used more than ",
                                       limits.memory_bytes >> 20, " MB")}};
  }
  if (outcome.cpu_seconds > limits.seconds) {
    return {{Grade::kTLE,
             absl::StrCat("ran for more than ", limits.seconds, " s")}};
  }
  if (outcome.out_of_wall_time) {
    return {{Grade::kTLE, absl::StrCat("asleep or waiting after ",
                                       limits.wall_seconds(), " s")}};
  }
  if (!failed) return std::nullopt;
  // One huge allocation is refused outright, and shows in no memory figure.
  const bool refused =
      absl::StrContains(outcome.last_words, "std::bad_alloc") ||
      absl::StrContains(outcome.last_words, "MemoryError");
  return {{refused ? Grade::kMLE : Grade::kRE, DescribeEnd(outcome)}};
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

const char* GradeName(Grade grade) {
  constexpr const char* kNames[] = {"AC", "WA", "TLE", "MLE", "RE", "OLE"};
  return kNames[static_cast<int>(grade)];
}

const Explanation* Judgement::first_wrong() const {
  if (comparison.differences.empty()) return nullptr;
  const auto& explanation = comparison.differences.front().explanation;
  return explanation ? &*explanation : nullptr;
}

absl::StatusOr<Judgement> JudgeRun(Runner& runner, Source& input,
                                   const std::optional<std::string>& answers,
                                   Rule rule) {
  QIP_ASSIGN_OR_RETURN(const Runner::Result run, runner.Run(input));
  Judgement judgement = {.seconds = run.outcome.cpu_seconds,
                         .peak_bytes = run.outcome.peak_bytes};
  if (auto failure = FindFailure(run)) {
    std::tie(judgement.grade, judgement.detail) = *std::move(failure);
    return judgement;
  }
  QIP_ASSIGN_OR_RETURN(judgement.comparison,
                       Compare(run, input.name(), answers));
  if (judgement.comparison.Judge(rule) != Verdict::kAccepted) {
    judgement.grade = Grade::kWA;
    judgement.detail = FirstFault(judgement.comparison, rule);
  }
  return judgement;
}

Flag ProgramFlags::TimeLimit() {
  return {"--time-limit",
          "SECONDS",
          "CPU time for one run (default: the contest's 2)",
          &seconds,
          0.001,
          86'400};
}

Flag ProgramFlags::MemoryLimit() {
  return {"--memory-limit",
          "MB",
          "Memory for one run (default: the contest's 1024)",
          &megabytes,
          1,
          1 << 24};
}

absl::StatusOr<std::unique_ptr<Runner>> ProgramFlags::MakeRunner() const {
  return Runner::Create(
      command, seconds.value_or(kContestSeconds),
      static_cast<int64_t>(megabytes.value_or(kContestMegabytes)) << 20);
}

}  // namespace qip

#include "core/contest/judge/test_result.h"

#include <sys/wait.h>

#include <csignal>
#include <cstring>
#include <optional>
#include <tuple>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/contest/compare/causes.h"
#include "core/contest/judge/messages.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "re2/re2.h"

namespace qip {
namespace {

using Finding = std::pair<Verdict, std::string>;

// How C++, Python, Java, Rust and C tell of a refusal. It shows in no figure.
bool TellsOfRefusedMemory(const std::string& errors) {
  static constinit LazyRE2 words = {
      R"(std::bad_alloc|MemoryError|memory allocation of \d+ bytes failed|)"
      R"(Cannot allocate memory|[Oo]ut of memory)",
      RE2::Latin1};
  return RE2::PartialMatch(errors, *words);
}

// The file may lie outside its folder, and a child may have written it.
bool WroteTooMuch(const Runner::Result& run, const Limits& limits) {
  static constinit LazyRE2 words = {"File size limit exceeded|File too large",
                                    RE2::Latin1};
  const int status = run.execution.wait_status;
  // A shell reports a child's signal as 128 more.
  const int signal =
      WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status) - 128;
  return run.largest_file > limits.file_bytes || signal == SIGXFSZ ||
         RE2::PartialMatch(run.errors, *words);
}

std::string DescribeEnd(const Runner::Result& run) {
  const int status = run.execution.wait_status;
  const std::string end =
      WIFSIGNALED(status) ? absl::StrCat("signal ", WTERMSIG(status), " (",
                                         strsignal(WTERMSIG(status)), ")")
                          : absl::StrCat("exit status ", WEXITSTATUS(status));
  const std::string headline = Headline(run.errors);
  return headline.empty() ? end : absl::StrCat(end, ": \"", headline, "\"");
}

std::optional<Finding> FindPassedLimit(const Runner::Result& run,
                                       const Limits& limits) {
  const Execution& execution = run.execution;
  if (WroteTooMuch(run, limits)) {
    return {{Verdict::kOutputLimit,
             absl::StrCat("wrote more than ", limits.file_bytes >> 20, " MB")}};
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
  if (execution.overslept) {
    return {
        {Verdict::kTimeLimit, absl::StrCat("asleep or waiting after ",
                                           limits.patience_seconds(), " s")}};
  }
  return std::nullopt;
}

Finding ExplainWrongOutput(const Runner::Result& run,
                           const Comparison& comparison, Checker checker) {
  // A child may have failed, and its parent have hidden that.
  if (comparison.found < comparison.expected &&
      TellsOfRefusedMemory(run.errors)) {
    return {Verdict::kMemoryLimit, DescribeEnd(run)};
  }
  const bool empty = comparison.found == 0;
  std::string detail =
      empty ? "the output is empty" : FirstFault(comparison, checker);
  for (const std::string& name : run.strays) {
    if (!empty && !absl::EndsWithIgnoreCase(name, ".out")) continue;
    absl::StrAppend(&detail, "; it wrote ", Printable(name), ", not ",
                    kOutputName);
    break;
  }
  return {Verdict::kWrongAnswer, detail};
}

}  // namespace

const Explanation* TestResult::first_wrong() const {
  if (verdict != Verdict::kWrongAnswer || comparison.found == 0 ||
      comparison.differences.empty()) {
    return nullptr;
  }
  const auto& explanation = comparison.differences.front().explanation;
  return explanation ? &*explanation : nullptr;
}

TestResult JudgeEnd(const Runner::Result& run, const Limits& limits) {
  TestResult result = {.seconds = run.execution.cpu_seconds,
                       .peak_bytes = run.execution.peak_bytes,
                       .address_bytes = run.execution.address_bytes};
  if (auto finding = FindPassedLimit(run, limits)) {
    std::tie(result.verdict, result.detail) = *std::move(finding);
  } else if (run.execution.wait_status != 0) {
    result.verdict = TellsOfRefusedMemory(run.errors) ? Verdict::kMemoryLimit
                                                      : Verdict::kRuntimeError;
    result.detail = DescribeEnd(run);
    result.message = LastLines(run.errors);
  }
  return result;
}

absl::StatusOr<TestResult> JudgeRun(const Runner::Result& run,
                                    const Limits& limits, Source& input,
                                    Source* answers, Checker checker) {
  TestResult result = JudgeEnd(run, limits);
  if (result.verdict != Verdict::kAccepted) return result;
  QIP_ASSIGN_OR_RETURN(const auto output, OpenSource(run.output));
  QIP_ASSIGN_OR_RETURN(result.comparison, Compare(*output, &input, answers));
  if (result.comparison.Judge(checker) != Verdict::kAccepted) {
    std::tie(result.verdict, result.detail) =
        ExplainWrongOutput(run, result.comparison, checker);
  }
  return result;
}

}  // namespace qip

#include "core/contest/judge/program.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "absl/status/status.h"
#include "core/contest/judge/messages.h"
#include "core/contest/process/shell.h"
#include "core/io/status.h"

namespace qip {
namespace {

// An input of two bytes a query can have twenty bytes of answer for each.
constexpr int64_t kLeastFileLimit = int64_t{64} << 20;
constexpr int64_t kOutputPerInputByte = 10;

constexpr Limits kCompilerLimits = {.seconds = 60,
                                    .memory_bytes = int64_t{4} << 30,
                                    .stack_bytes = int64_t{64} << 20,
                                    .file_bytes = int64_t{2} << 30};

// What a briefer run maps may well go unseen.
constexpr double kBriefSeconds = 0.05;

// How much more the sanitizers may take.
constexpr double kSanitizedTime = 10;
constexpr int64_t kSanitizedMemory = 3;
constexpr int64_t kSanitizersOwnBytes = int64_t{512} << 20;

std::vector<std::string> Join(std::vector<std::string> first,
                              const std::vector<std::string>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace

absl::StatusOr<std::unique_ptr<Program>> Program::Create(Options options) {
  assert(!options.command.empty());
  std::unique_ptr<Program> program(new Program);
  program->compiler_ = CompilerFor(options.command[0]);
  if (program->compiler_) {
    // Neither a missing source nor a missing compiler is a compile error.
    QIP_RETURN_IF_ERROR(OpenSource(options.command[0]).status());
    QIP_RETURN_IF_ERROR(Locate(program->compiler_->name).status());
  } else {
    QIP_ASSIGN_OR_RETURN(program->command_, Locate(options.command));
  }
  program->options_ = std::move(options);
  QIP_ASSIGN_OR_RETURN(program->runner_, Runner::Create());
  return program;
}

absl::Status Program::Compile() {
  if (!compiler_) return absl::OkStatus();
  command_ = options_.command;
  command_[0] = runner_->scratch() + "/qip";
  QIP_ASSIGN_OR_RETURN(compile_error_, Build(*compiler_, command_[0]));
  return absl::OkStatus();
}

absl::StatusOr<std::optional<std::string>> Program::Build(
    const Compiler& compiler, const std::string& path) {
  // A compiler that is killed leaves its temporary files behind.
  QIP_ASSIGN_OR_RETURN(
      const auto command,
      Locate(Join({"env", "TMPDIR=" + runner_->scratch()},
                  compiler.Command(options_.command[0], path))));
  QIP_ASSIGN_OR_RETURN(const auto run,
                       runner_->Run(command, "", kCompilerLimits));
  if (run.execution.wait_status == 0) return std::nullopt;
  const TestResult end = JudgeEnd(run, kCompilerLimits);
  return end.message.empty() ? "the compiler failed: " + end.detail
                             : FirstLines(run.errors);
}

Limits Program::LimitsFor(absl::string_view input, Probe probe) const {
  const int64_t memory_bytes = options_.megabytes << 20;
  return {.seconds = options_.seconds,
          .memory_bytes = memory_bytes,
          .stack_bytes = std::min(memory_bytes, MostStackBytes()),
          .file_bytes = std::max<int64_t>(
              kLeastFileLimit, kOutputPerInputByte * std::ssize(input)),
          .probe = probe};
}

absl::StatusOr<TestResult> Program::Judge(absl::string_view input,
                                          std::optional<double> seconds,
                                          Source* answers) {
  assert(!command_.empty() && !compile_error_);
  Limits limits = LimitsFor(input);
  limits.seconds = seconds.value_or(limits.seconds);
  QIP_ASSIGN_OR_RETURN(const auto run, runner_->Run(command_, input, limits));
  StringSource source("the input", input);
  return JudgeRun(run, limits, source, answers, options_.checker);
}

absl::StatusOr<std::optional<SourceFault>> Program::Sanitize(
    absl::string_view input, Verdict verdict) {
  if (!compiler_ || verdict == Verdict::kAccepted) return std::nullopt;
  std::vector<std::string> words = command_;
  words[0] += "-sanitized";
  QIP_ASSIGN_OR_RETURN(const auto complaint,
                       Build(compiler_->Sanitizing(), words[0]));
  if (complaint) {
    return absl::UnavailableError(
        "the source does not build with ASan and UBSan, so no line at fault "
        "was looked for");
  }
  QIP_ASSIGN_OR_RETURN(const auto command,
                       Locate(Join(SanitizerSettings(), words)));

  Limits limits = LimitsFor(input);
  // A fault that makes a program hang, such as a missing `return`, comes early.
  if (verdict != Verdict::kTimeLimit) limits.seconds *= kSanitizedTime;
  limits.memory_bytes =
      kSanitizedMemory * limits.memory_bytes + kSanitizersOwnBytes;
  QIP_ASSIGN_OR_RETURN(const auto run, runner_->Run(command, input, limits));
  auto fault = FindSourceFault(run.errors, options_.command[0]);
  // ASan's frames are larger, and may overflow a stack that was enough.
  if (fault && fault->cause == "stack-overflow" &&
      verdict == Verdict::kWrongAnswer) {
    return std::nullopt;
  }
  return fault;
}

void Program::CheckRefusals(absl::string_view input, TestResult& result) {
  const bool stopped_short =
      result.verdict == Verdict::kWrongAnswer &&
      result.comparison.found < result.comparison.expected;
  if (result.verdict != Verdict::kRuntimeError && !stopped_short) return;
  const auto run =
      runner_->Run(command_, input, LimitsFor(input, Probe::kRefusals));
  if (!run.ok() || !run->execution.refused_memory) return;
  result.verdict = Verdict::kMemoryLimit;
  result.detail = "was refused memory; " + result.detail;
}

bool Program::LacksAddressSpace(absl::string_view input,
                                const TestResult& result) {
  const Limits limits = LimitsFor(input, Probe::kAddressSpace);
  const bool seen_to_fit = result.seconds > kBriefSeconds &&
                           result.address_bytes < limits.memory_bytes / 2;
  if (result.verdict != Verdict::kAccepted || seen_to_fit) return false;
  const auto crashes = [&] {
    const auto run = runner_->Run(command_, input, limits);
    // It may have no room even to load.
    if (!run.ok()) return absl::IsFailedPrecondition(run.status());
    return run->execution.wait_status != 0 &&
           JudgeEnd(*run, limits).verdict != Verdict::kTimeLimit;
  };
  // Twice, since one crash may be chance.
  return crashes() && crashes();  // NOLINT(misc-redundant-expression)
}

}  // namespace qip

#include "cmd/qipctl/cli/program_flags.h"

#include "absl/strings/str_cat.h"
#include "cmd/qipctl/cli/console.h"
#include "core/contest/process/interrupt.h"
#include "core/contest/process/shell.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {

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

absl::StatusOr<std::unique_ptr<Program>> ProgramFlags::Prepare() const {
  if (command.empty())
    return Error("give a source or a program after --, as in: -- qip.cpp");
  CatchInterrupts();
  QIP_ASSIGN_OR_RETURN(
      auto program,
      Program::Create(
          {command, seconds.value_or(kContestSeconds),
           static_cast<int64_t>(megabytes.value_or(kContestMegabytes)),
           lines ? Checker::kLines : Checker::kTokens}));
  if (const Limits limits = program->LimitsFor("");
      limits.stack_bytes < limits.memory_bytes) {
    Say(absl::StrCat("the stack cannot be raised past ",
                     limits.stack_bytes >> 20,
                     " MB here; NOI gives it the whole memory limit"));
  }
  if (const auto& compiler = program->compiler();
      compiler && !compiler->overrides.empty()) {
    Say("compiling with " + ShellLine(compiler->overrides));
  }
  const Progress progress("compiling " + Printable(command[0]));
  QIP_RETURN_IF_ERROR(program->Compile());
  return program;
}

std::vector<std::string> ProgramFlags::Words() const {
  std::vector<std::string> words;
  if (seconds) words = {"--time-limit", absl::StrCat(*seconds)};
  if (megabytes)
    words.insert(words.end(), {"--memory-limit", absl::StrCat(*megabytes)});
  if (lines) words.emplace_back("--lines");
  words.emplace_back("--");
  words.insert(words.end(), command.begin(), command.end());
  return words;
}

}  // namespace qip

#include "cmd/qipctl/cli/program_flags.h"

#include "core/contest/rules/contest.h"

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

absl::StatusOr<std::unique_ptr<Runner>> ProgramFlags::MakeRunner() const {
  return Runner::Create(
      command, seconds.value_or(kContestSeconds),
      static_cast<int64_t>(megabytes.value_or(kContestMegabytes)) << 20);
}

}  // namespace qip

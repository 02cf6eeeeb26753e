#include "core/contest/process/tracing.h"

#include <sys/ptrace.h>

#include <cerrno>
#include <csignal>
#include <cstdint>

namespace qip {

void AskToBeTraced() {
  if (ptrace(PTRACE_TRACEME, 0, nullptr, nullptr) == 0) std::raise(SIGSTOP);
}

bool WasRefusedMemory(pid_t stopped) {
  __ptrace_syscall_info call = {};
  ptrace(PTRACE_GET_SYSCALL_INFO, stopped, sizeof call, &call);
  return call.op == PTRACE_SYSCALL_INFO_EXIT && call.exit.rval == -ENOMEM;
}

void Resume(pid_t stopped, int signal) {
  constexpr intptr_t kOptions = PTRACE_O_TRACESYSGOOD | PTRACE_O_TRACEFORK |
                                PTRACE_O_TRACEVFORK | PTRACE_O_TRACECLONE |
                                PTRACE_O_TRACEEXEC;
  constexpr int kAtSystemCall = SIGTRAP | 0x80;
  const bool ours =
      signal == SIGSTOP || signal == SIGTRAP || signal == kAtSystemCall;
  if (signal == SIGSTOP) ptrace(PTRACE_SETOPTIONS, stopped, nullptr, kOptions);
  ptrace(PTRACE_SYSCALL, stopped, nullptr, intptr_t{ours ? 0 : signal});
}

}  // namespace qip

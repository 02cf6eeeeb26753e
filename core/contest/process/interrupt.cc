#include "core/contest/process/interrupt.h"

#include <atomic>
#include <csignal>
#include <initializer_list>

namespace qip {
namespace {

std::atomic<int> noted_signal = 0;

}  // namespace

void CatchInterrupts() {
  struct sigaction action = {};
  action.sa_handler = [](int signal) { noted_signal = signal; };
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // Under nohup, SIGHUP is to stay ignored.
    if (signal == SIGHUP && std::signal(signal, SIG_IGN) == SIG_IGN) continue;
    sigaction(signal, &action, nullptr);
  }
}

bool Interrupted() { return noted_signal != 0; }

void DieIfInterrupted() {
  if (!Interrupted()) return;
  std::signal(noted_signal, SIG_DFL);
  std::raise(noted_signal);
}

}  // namespace qip

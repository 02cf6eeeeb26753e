#include "core/contest/process/execution.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <utility>

#include "absl/time/time.h"
#include "core/contest/process/processes.h"
#include "core/contest/process/tracing.h"
#include "core/io/descriptor.h"

namespace qip {
namespace {

constexpr std::chrono::milliseconds kBetweenLooks(10);

// Reading it never blocks.
struct Pipe {
  Pipe() {
    int ends[2] = {-1, -1};
    if (pipe2(ends, O_CLOEXEC) != 0) return;
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    reader = Descriptor(ends[0]);
    writer = Descriptor(ends[1]);
  }

  Descriptor reader;
  Descriptor writer;
};

// Sets a limit, or as much of it as the hard limit allows.
void SetLimit(int resource, rlim_t value) {
  rlimit limit = {};
  getrlimit(resource, &limit);
  limit.rlim_cur = std::min(value, limit.rlim_max);
  setrlimit(resource, &limit);
}

// Becomes the program, or returns with errno set.
void Become(std::vector<std::string>& command, const Places& places,
            const Limits& limits, int errors) {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  for (int signal = 1; signal < NSIG; ++signal) std::signal(signal, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);

  const int input = open(places.input.c_str(), O_RDONLY | O_CLOEXEC);
  const int output = open(places.output.c_str(),
                          O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
  if (dup2(input, STDIN_FILENO) < 0 || dup2(output, STDOUT_FILENO) < 0 ||
      dup2(errors, STDERR_FILENO) < 0 || chdir(places.folder.c_str()) != 0) {
    return;
  }
  setenv("PWD", places.folder.c_str(), 1);
  std::vector<char*> argv(command.size() + 1);
  std::ranges::transform(command, argv.begin(),
                         [](std::string& word) { return word.data(); });

  SetLimit(RLIMIT_STACK, limits.stack_bytes);
  SetLimit(RLIMIT_FSIZE, limits.file_bytes + 1);
  SetLimit(RLIMIT_CORE, 0);
  if (limits.probe == Probe::kAddressSpace)
    SetLimit(RLIMIT_AS, limits.memory_bytes);
  if (limits.probe == Probe::kRefusals) AskToBeTraced();
  execv(argv[0], argv.data());
}

class Supervisor {
 public:
  Supervisor(pid_t program, int errors) : program_(program), errors_(errors) {}

  // Returns when the program ends or passes a limit, or `stop` says so.
  void Watch(const Limits& limits, int stop) {
    using Clock = std::chrono::steady_clock;
    sigset_t child;
    sigemptyset(&child);
    sigaddset(&child, SIGCHLD);
    const Descriptor news(signalfd(-1, &child, SFD_NONBLOCK | SFD_CLOEXEC));
    pollfd events[] = {{stop, POLLIN}, {errors_, POLLIN}, {news.get(), POLLIN}};
    for (Clock::time_point looked = Clock::now(); !ended_;) {
      if (const auto since = Clock::now() - looked; since >= kBetweenLooks) {
        looked += since;
        if (!Look(limits, since)) return;
      }
      poll(events, std::size(events), kBetweenLooks.count());
      if (events[0].revents != 0) return;
      if (events[1].revents != 0 && !Listen()) events[1].fd = -1;
      for (signalfd_siginfo info; read(news.get(), &info, sizeof info) > 0;) {
      }
      while (Reap(WNOHANG) > 0) {
      }
    }
  }

  Execution Finish() && {
    kill(-program_, SIGKILL);
    // Those that left the process group come to us as their parents die.
    for (std::vector<pid_t> left;
         Reap(WNOHANG) >= 0 && !(left = Living()).empty(); Reap(0)) {
      for (const pid_t process : left) kill(process, SIGKILL);
    }
    while (Listen()) {
    }
    execution_.error_size = said_.copy(execution_.error_bytes, said_.size());
    execution_.cpu_seconds = std::max(execution_.cpu_seconds, reaped_seconds_);
    return execution_;
  }

 private:
  std::vector<pid_t> Living() const {
    std::vector<pid_t> processes = Descendants();
    if (processes.empty() && !ended_) processes = {program_};
    return processes;
  }

  // Returns whether the program is still within its limits. What it is doing
  // now stands for all the time `since` the last look.
  bool Look(const Limits& limits, std::chrono::duration<double> since) {
    const Usage usage = UsageOf(Living(), execution_.peak_bytes);
    if (!usage.awake) asleep_seconds_ += since.count();
    execution_.cpu_seconds = reaped_seconds_ + usage.cpu_seconds;
    execution_.peak_bytes = usage.peak_bytes;
    execution_.address_bytes =
        std::max(execution_.address_bytes, usage.address_bytes);
    execution_.overslept =
        execution_.cpu_seconds + asleep_seconds_ > limits.patience_seconds();
    return execution_.cpu_seconds <= limits.seconds && !execution_.overslept &&
           execution_.peak_bytes <= limits.memory_bytes;
  }

  // Drains some of standard error. Returns whether there was any.
  bool Listen() {
    char buffer[1 << 16];
    const ssize_t count = read(errors_, buffer, sizeof buffer);
    if (count <= 0) return false;
    said_.append(buffer, count);
    constexpr size_t kKept = sizeof execution_.error_bytes;
    if (said_.size() > kKept) said_.erase(kKept / 4, said_.size() - kKept);
    return true;
  }

  // Attends to a process that has ended or stopped. Returns as wait4() does.
  pid_t Reap(int options) {
    int status = 0;
    rusage usage = {};
    const pid_t process = wait4(-1, &status, options, &usage);
    if (process <= 0) return process;
    if (WIFSTOPPED(status)) {
      execution_.refused_memory |= WasRefusedMemory(process);
      Resume(process, WSTOPSIG(status));
      return process;
    }
    reaped_seconds_ +=
        absl::ToDoubleSeconds(absl::DurationFromTimeval(usage.ru_utime) +
                              absl::DurationFromTimeval(usage.ru_stime));
    execution_.peak_bytes =
        std::max<int64_t>(execution_.peak_bytes, usage.ru_maxrss * 1024);
    if (process == program_) {
      ended_ = true;
      execution_.wait_status = status;
    }
    return process;
  }

  pid_t program_;
  int errors_;
  bool ended_ = false;
  double reaped_seconds_ = 0;
  double asleep_seconds_ = 0;
  std::string said_;
  Execution execution_;
};

}  // namespace

int64_t MostStackBytes() {
  rlimit stack = {};
  getrlimit(RLIMIT_STACK, &stack);
  // Each thread maps a stack of this size, and the kernel refuses a mapping
  // that the machine could never fill.
  const int64_t machine = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  return static_cast<int64_t>(std::min<rlim_t>(machine / 2, stack.rlim_max));
}

Execution Execute(std::vector<std::string> command, const Places& places,
                  const Limits& limits, int stop) {
  Pipe errors;
  Pipe start_error;  // Stays empty if the program starts.
  const pid_t program =
      errors.reader.valid() && start_error.reader.valid() ? fork() : -1;
  if (program < 0) return {.start_error = errno};
  if (program == 0) {
    Become(command, places, limits, errors.writer.get());
    const int error = errno;
    _exit(write(start_error.writer.get(), &error, sizeof error) > 0 ? 127 : 1);
  }
  errors.writer.Close();
  Supervisor supervisor(program, errors.reader.get());
  supervisor.Watch(limits, stop);
  Execution execution = std::move(supervisor).Finish();
  if (int error = 0; read(start_error.reader.get(), &error, sizeof error) > 0)
    execution.start_error = error;
  return execution;
}

}  // namespace qip

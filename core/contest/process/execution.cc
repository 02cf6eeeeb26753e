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

#include "absl/time/time.h"
#include "core/contest/process/processes.h"
#include "core/io/descriptor.h"

namespace qip {
namespace {

constexpr int kCheckEveryMs = 10;

struct Pipe {
  Pipe() {
    int ends[2] = {-1, -1};
    if (pipe2(ends, O_CLOEXEC) != 0) return;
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
void Become(const Launch& launch, const Limits& limits, int errors) {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  for (int signal = 1; signal < NSIG; ++signal) std::signal(signal, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  SetLimit(RLIMIT_STACK, limits.memory_bytes);  // As at NOI.
  SetLimit(RLIMIT_FSIZE, limits.output_bytes + 1);
  SetLimit(RLIMIT_CORE, 0);

  const int input = open(launch.input.c_str(), O_RDONLY | O_CLOEXEC);
  const int output = open(launch.output.c_str(),
                          O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
  if (dup2(input, STDIN_FILENO) < 0 || dup2(output, STDOUT_FILENO) < 0 ||
      dup2(errors, STDERR_FILENO) < 0 || chdir(launch.folder.c_str()) != 0) {
    return;
  }
  setenv("PWD", launch.folder.c_str(), 1);
  std::vector<std::string> words = launch.command;
  std::vector<char*> argv(words.size() + 1);
  std::ranges::transform(words, argv.begin(),
                         [](std::string& word) { return word.data(); });
  execvp(argv[0], argv.data());
}

class Supervisor {
 public:
  Supervisor(pid_t program, int errors) : program_(program), errors_(errors) {
    fcntl(errors, F_SETFL, O_NONBLOCK);
  }

  // Returns when the program ends or passes a limit, or `stop` says so.
  void Watch(const Limits& limits, int stop) {
    using Clock = std::chrono::steady_clock;
    sigset_t child;
    sigemptyset(&child);
    sigaddset(&child, SIGCHLD);
    const Descriptor ended(signalfd(-1, &child, SFD_NONBLOCK | SFD_CLOEXEC));
    pollfd events[] = {
        {stop, POLLIN}, {errors_, POLLIN}, {ended.get(), POLLIN}};
    const Clock::time_point start = Clock::now();
    for (Clock::time_point checked = start; !ended_;) {
      poll(events, std::size(events), kCheckEveryMs);
      if (events[0].revents != 0) return;
      if (events[1].revents != 0 && !Listen()) events[1].fd = -1;
      for (signalfd_siginfo info; read(ended.get(), &info, sizeof info) > 0;) {
      }
      while (Reap(WNOHANG)) {
      }
      if (ended_ ||
          Clock::now() < checked + std::chrono::milliseconds(kCheckEveryMs))
        continue;
      checked = Clock::now();
      outcome_.out_of_wall_time =
          std::chrono::duration<double>(checked - start).count() >
          limits.wall_seconds();
      if (outcome_.out_of_wall_time || !WithinLimits(limits)) return;
    }
  }

  Execution Finish() && {
    kill(-program_, SIGKILL);
    if (!ended_) kill(program_, SIGKILL);
    while (!ended_ && Reap(0)) {
    }
    // Those that left the process group come to us as their parents die.
    for (std::vector<pid_t> left; !(left = Descendants()).empty(); Reap(0)) {
      for (const pid_t process : left) kill(process, SIGKILL);
    }
    while (Listen()) {
    }
    last_words_.copy(outcome_.last_words, last_words_.size());
    outcome_.cpu_seconds = std::max(outcome_.cpu_seconds, reaped_seconds_);
    return outcome_;
  }

 private:
  // Drains some of standard error. Returns whether there was any.
  bool Listen() {
    char buffer[1 << 16];
    const ssize_t count = read(errors_, buffer, sizeof buffer);
    if (count <= 0) return false;
    last_words_.append(buffer, count);
    constexpr size_t kKept = sizeof outcome_.last_words - 1;
    last_words_.erase(0, std::max(last_words_.size(), kKept) - kKept);
    return true;
  }

  // Returns whether a process had ended.
  bool Reap(int options) {
    int status = 0;
    rusage usage = {};
    const pid_t process = wait4(-1, &status, options, &usage);
    if (process <= 0) return false;
    reaped_seconds_ +=
        absl::ToDoubleSeconds(absl::DurationFromTimeval(usage.ru_utime) +
                              absl::DurationFromTimeval(usage.ru_stime));
    outcome_.peak_bytes =
        std::max<int64_t>(outcome_.peak_bytes, usage.ru_maxrss * 1024);
    if (process == program_) {
      ended_ = true;
      outcome_.wait_status = status;
    }
    return true;
  }

  bool WithinLimits(const Limits& limits) {
    std::vector<pid_t> processes = Descendants();
    if (processes.empty()) processes = {program_};
    Usage total = {.cpu_seconds = reaped_seconds_};
    for (const pid_t process : processes) {
      const Usage usage = UsageOf(process);
      total.cpu_seconds += usage.cpu_seconds;
      total.resident_bytes += usage.resident_bytes;
    }
    outcome_.cpu_seconds = total.cpu_seconds;
    outcome_.peak_bytes = std::max(outcome_.peak_bytes, total.resident_bytes);
    return total.cpu_seconds <= limits.seconds &&
           total.resident_bytes <= limits.memory_bytes;
  }

  pid_t program_;
  int errors_;
  bool ended_ = false;
  double reaped_seconds_ = 0;
  std::string last_words_;
  Execution outcome_;
};

}  // namespace

Execution Execute(const Launch& launch, const Limits& limits, int stop) {
  Pipe errors;
  Pipe failure;  // Closes unwritten if the program starts.
  const pid_t program =
      errors.reader.valid() && failure.reader.valid() ? fork() : -1;
  if (program < 0) return {.start_error = errno};
  if (program == 0) {
    Become(launch, limits, errors.writer.get());
    const int error = errno;
    _exit(write(failure.writer.get(), &error, sizeof error) > 0 ? 127 : 126);
  }
  errors.writer.Close();
  failure.writer.Close();
  int start_error = 0;
  const bool started =
      read(failure.reader.get(), &start_error, sizeof start_error) == 0;
  Supervisor supervisor(program, errors.reader.get());
  if (started) supervisor.Watch(limits, stop);
  Execution execution = std::move(supervisor).Finish();
  execution.start_error = start_error;
  return execution;
}

}  // namespace qip

#include "core/parallel/threads.h"

#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_split.h"
#include "core/parallel/spin.h"

namespace qip {
namespace {

// A container's quota in cores, rounded up; `cores` if there is none.
int64_t ApplyQuota(int64_t cores) {
  const int file = open("/sys/fs/cgroup/cpu.max", O_RDONLY | O_CLOEXEC);
  if (file < 0) return cores;
  char text[64];
  const ssize_t size = std::max<ssize_t>(read(file, text, sizeof text), 0);
  close(file);
  const std::pair<absl::string_view, absl::string_view> words =
      absl::StrSplit(absl::string_view(text, size), ' ');
  int64_t quota = 0;
  int64_t period = 0;
  if (!absl::SimpleAtoi(words.first, &quota) ||
      !absl::SimpleAtoi(words.second, &period) || period <= 0) {
    return cores;
  }
  return std::clamp<int64_t>((quota + period - 1) / period, 1, cores);
}

// The default follows `ulimit -s`, which contestants set to a gigabyte.
constexpr size_t kStackBytes = size_t{8} << 20;

struct Job {
  absl::FunctionRef<void()> work;
  cpu_set_t cores = {};
};

void* Start(void* argument) {
  const Job& job = *static_cast<const Job*>(argument);
  sched_setaffinity(0, sizeof job.cores, &job.cores);
  job.work();
  return nullptr;
}

void Join(pthread_t thread) {
  const Spin spin;
  while (spin.Worthwhile()) {
    if (pthread_tryjoin_np(thread, nullptr) == 0) return;
  }
  pthread_join(thread, nullptr);
}

}  // namespace

int UsableCores() {
  static const int cores = [] {
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) return kMaxThreads;
    return static_cast<int>(
        ApplyQuota(std::min(CPU_COUNT(&allowed), kMaxThreads)));
  }();
  return cores;
}

void RunOnThreads(int count, absl::FunctionRef<void()> work) {
  if (count <= 1) return work();
  Job job = {work};
  const bool placed = sched_getaffinity(0, sizeof job.cores, &job.cores) == 0;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  // Left alone, a new thread often waits behind its parent for milliseconds
  // while other cores idle. So it starts on another core, and is then set free.
  cpu_set_t others = job.cores;
  CPU_CLR(std::max(sched_getcpu(), 0), &others);
  if (placed && CPU_COUNT(&others) > 0) {
    pthread_attr_setaffinity_np(&attributes, sizeof others, &others);
  }
  std::vector<pthread_t> threads;
  for (int i = 1; i < std::min(count, kMaxThreads); ++i) {
    pthread_t thread = {};
    if (pthread_create(&thread, &attributes, Start, &job) != 0) break;
    threads.push_back(thread);
  }
  pthread_attr_destroy(&attributes);
  work();
  for (const pthread_t thread : threads) Join(thread);
}

}  // namespace qip

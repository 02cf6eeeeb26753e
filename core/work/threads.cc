#include "core/work/threads.h"

#include <fcntl.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_split.h"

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

}  // namespace

int UsableCores() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) return kMaxThreads;
  return static_cast<int>(ApplyQuota(CPU_COUNT(&allowed)));
}

void RunOnThreads(int count, absl::FunctionRef<void()> work) {
  std::vector<std::thread> threads;
  try {
    for (int i = 1; i < std::min(count, kMaxThreads); ++i) {
      threads.emplace_back(work);
    }
  } catch (const std::system_error&) {
    // The threads that did start share the work.
  }
  work();
  for (std::thread& thread : threads) thread.join();
}

}  // namespace qip

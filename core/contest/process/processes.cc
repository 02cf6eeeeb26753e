#include "core/contest/process/processes.h"

#include <linux/kcmp.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "core/contest/process/files.h"

namespace qip {
namespace {

// Fields of a `stat` file, as proc(5) numbers them.
constexpr size_t kState = 3;
constexpr size_t kParent = 4;
constexpr size_t kTimes[] = {14, 15, 16, 17};
constexpr size_t kAddressBytes = 23;
constexpr size_t kResidentPages = 24;

std::vector<std::string> Words(absl::string_view text) {
  return absl::StrSplit(text, absl::ByAnyChar(" \n"), absl::SkipEmpty());
}

int64_t Number(const std::string& word) {
  return std::strtoll(word.c_str(), nullptr, 10);
}

std::string FolderOf(pid_t process) { return absl::StrCat("/proc/", process); }

// The folder of each thread.
std::vector<std::string> ThreadsOf(pid_t process) {
  const std::string folder = FolderOf(process) + "/task/";
  std::vector<std::string> threads = NamesIn(folder);
  for (std::string& thread : threads) thread.insert(0, folder);
  return threads;
}

// The fields are empty if the process or thread has gone.
std::vector<std::string> StatIn(const std::string& folder) {
  const std::string text = StartOf(folder + "/stat");
  // Its name, which ends with the last ')', may hold anything.
  std::vector<std::string> fields = Words(text.substr(text.rfind(')') + 1));
  fields.insert(fields.begin(), kState, "");
  fields.resize(kResidentPages + 1);
  return fields;
}

// Whether another process may have the very same address space, as after
// vfork(). Both would claim all of its pages.
bool HasTwin(pid_t process) {
  const std::vector<std::string> stat = StatIn(FolderOf(process));
  const auto order =
      syscall(SYS_kcmp, process, Number(stat[kParent]), KCMP_VM, 0, 0);
  // Containers may forbid the question; but a parent in vfork() is in state D.
  return order >= 0 ? order == 0 : stat[kState] == "D";
}

// Resident memory, with each page divided among those who have it.
int64_t ProportionalBytes(const std::vector<pid_t>& processes) {
  int64_t kilobytes = 0;
  for (const pid_t process : processes) {
    if (HasTwin(process)) continue;
    const auto words = Words(StartOf(FolderOf(process) + "/smaps_rollup"));
    const auto label = std::ranges::find(words, "Pss:");
    if (words.end() - label > 1) kilobytes += Number(label[1]);
  }
  return kilobytes << 10;
}

}  // namespace

std::vector<pid_t> Descendants() {
  std::vector<pid_t> found = {getpid()};
  for (size_t i = 0; i < found.size(); ++i) {
    for (const std::string& thread : ThreadsOf(found[i])) {
      for (const std::string& child : Words(StartOf(thread + "/children")))
        found.push_back(static_cast<pid_t>(Number(child)));
    }
  }
  found.erase(found.begin());
  return found;
}

Usage UsageOf(const std::vector<pid_t>& processes, int64_t peak_bytes) {
  const auto ticks_per_second = static_cast<double>(sysconf(_SC_CLK_TCK));
  const auto is_awake = [](const std::string& thread) {
    return StatIn(thread)[kState] == "R";
  };
  Usage usage;
  int64_t bytes = 0;
  for (const pid_t process : processes) {
    const std::vector<std::string> stat = StatIn(FolderOf(process));
    for (const size_t field : kTimes)
      usage.cpu_seconds +=
          static_cast<double>(Number(stat[field])) / ticks_per_second;
    bytes += Number(stat[kResidentPages]) * sysconf(_SC_PAGESIZE);
    usage.address_bytes =
        std::max(usage.address_bytes, Number(stat[kAddressBytes]));
    usage.awake =
        usage.awake || std::ranges::any_of(ThreadsOf(process), is_awake);
  }
  // That sum counts a shared page many times, but the true one is slow to take.
  // It is taken twice, since a process that ends midway swells the next share.
  for (int i = 0; i < 2 && processes.size() > 1 && bytes > peak_bytes; ++i)
    bytes = std::min(bytes, ProportionalBytes(processes));
  usage.peak_bytes = std::max(bytes, peak_bytes);
  return usage;
}

}  // namespace qip

#include "core/parallel/quota.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"

namespace qip {
namespace {

bool Exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

// Empty if it cannot be read.
std::string ReadSmallFile(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return "";
  char text[4096];
  const ssize_t size = read(file, text, sizeof text);
  close(file);
  return {text, text + std::max<ssize_t>(size, 0)};
}

// Both versions state microseconds of a period; "max" and -1 mean no quota.
int ApplyOwnQuota(int cores, const std::string& folder, bool version_2) {
  const std::string text =
      ReadSmallFile(folder + (version_2 ? "/cpu.max" : "/cpu.cfs_quota_us"));
  char* rest = nullptr;
  const int64_t quota = std::strtoll(text.c_str(), &rest, 10);
  if (quota <= 0) return cores;
  const int64_t period = std::atoll(
      version_2 ? rest : ReadSmallFile(folder + "/cpu.cfs_period_us").c_str());
  if (period <= 0) return cores;
  return static_cast<int>(std::min<int64_t>(cores, (quota - 1) / period + 1));
}

int ApplyQuotasAlong(int cores, const std::string& mount,
                     absl::string_view path, bool version_2) {
  // A container may see only its own part of the tree, and still be told the
  // whole path.
  while (path.size() > 1 && !Exists(absl::StrCat(mount, path))) {
    path.remove_prefix(std::min(path.find('/', 1), path.size()));
  }
  for (; path.size() > 1; path = path.substr(0, path.rfind('/'))) {
    cores = ApplyOwnQuota(cores, absl::StrCat(mount, path), version_2);
  }
  return ApplyOwnQuota(cores, mount, version_2);
}

}  // namespace

// The trees are looked for in their usual places: reading the table of mounts
// can take as long as solving a file.
int ApplyQuota(int cores, const std::string& root) {
  const std::string mount = root + "/sys/fs/cgroup";
  const std::string lines = ReadSmallFile(root + "/proc/self/cgroup");
  absl::string_view unified = "/";
  for (const absl::string_view line : absl::StrSplit(lines, '\n')) {
    // Such as "4:cpu,cpuacct:/docker/1f0c", and for version 2 "0::/user.slice".
    const std::vector<absl::string_view> fields =
        absl::StrSplit(line, absl::MaxSplits(':', 2));
    if (fields.size() < 3 || !absl::StartsWith(fields[2], "/")) continue;
    if (fields[1].empty()) unified = fields[2];
    if (absl::StrContains(absl::StrCat(",", fields[1], ","), ",cpu,")) {
      const std::string own = absl::StrCat(mount, "/", fields[1]);
      return ApplyQuotasAlong(cores, Exists(own) ? own : mount + "/cpu",
                              fields[2], false);
    }
  }
  return ApplyQuotasAlong(cores, mount, unified, true);
}

int IdleCores(int cores, const std::string& root) {
  // Such as "0.20 0.18 0.12 3/80 11206", where 3 threads are ready to run.
  const std::string text = ReadSmallFile(root + "/proc/loadavg");
  const std::vector<std::string> fields = absl::StrSplit(text, ' ');
  if (fields.size() < 4) return cores;
  return std::max(cores - std::atoi(fields[3].c_str()), 0);
}

}  // namespace qip

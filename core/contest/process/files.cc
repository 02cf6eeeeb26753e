#include "core/contest/process/files.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstddef>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/io/descriptor.h"

namespace qip {

std::vector<std::string> NamesIn(const std::string& folder) {
  std::vector<std::string> names;
  DIR* const listing = opendir(folder.c_str());
  if (listing == nullptr) return names;
  while (const dirent* const entry = readdir(listing)) {
    const absl::string_view name = entry->d_name;
    if (name != "." && name != "..") names.emplace_back(name);
  }
  closedir(listing);
  return names;
}

std::string StartOf(const std::string& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
  char buffer[1 << 14];
  const ssize_t count = read(file.get(), buffer, sizeof buffer);
  return {buffer, static_cast<size_t>(std::max<ssize_t>(count, 0))};
}

void Remove(const std::string& path) {
  if (unlink(path.c_str()) == 0 || errno != EISDIR) return;
  chmod(path.c_str(), S_IRWXU);
  for (const std::string& name : NamesIn(path))
    Remove(absl::StrCat(path, "/", name));
  rmdir(path.c_str());
}

}  // namespace qip

#include "core/contest/process/mirror.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <system_error>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "core/contest/process/files.h"

namespace qip {
namespace {

namespace fs = std::filesystem;

constexpr int64_t kMostCopiedBytes = int64_t{64} << 20;
// What a file counts for at least, since each is looked at after every run.
constexpr int64_t kLeastFileBytes = kMostCopiedBytes / 1000;

// What a file or a tree holds. No link is followed.
struct Contents {
  int64_t bytes = 0;
  int64_t largest_file = 0;
  uint64_t stamp = 0;  // Changes when any of it does.

  // Gives up once there are more than `most` bytes.
  Contents& Add(const std::string& path, int64_t most = INT64_MAX) {
    struct stat about = {};
    if (bytes > most || lstat(path.c_str(), &about) != 0) return *this;
    bytes += std::max<int64_t>(about.st_size, kLeastFileBytes);
    largest_file = std::max<int64_t>(largest_file, about.st_size);
    stamp += static_cast<uint64_t>(about.st_mtim.tv_sec) * 1'000'000'000 +
             about.st_mtim.tv_nsec + about.st_size + about.st_mode;
    if (!S_ISDIR(about.st_mode)) return *this;
    for (const std::string& name : NamesIn(path))
      Add(absl::StrCat(path, "/", name), most);
    return *this;
  }
};

void Link(const fs::path& from, const fs::path& to) {
  std::error_code error;
  fs::create_symlink(from, to, error);
}

// Keeps the times, which `make` and Python go by.
void Copy(const fs::path& from, const fs::path& to) {
  std::error_code error;
  const fs::file_status status = fs::symlink_status(from, error);
  const bool executable =
      (status.permissions() & fs::perms::owner_exec) != fs::perms::none;
  if (fs::is_directory(status)) {
    fs::create_directory(to, error);
    for (const std::string& name : NamesIn(from)) Copy(from / name, to / name);
  } else if (!fs::is_regular_file(status) || !fs::copy_file(from, to, error) ||
             // The scratch folder's file system may forbid programs.
             (executable && access(to.c_str(), X_OK) != 0)) {
    Remove(to);
    return Link(from, to);
  }
  fs::last_write_time(to, fs::last_write_time(from, error), error);
}

}  // namespace

Mirror::Mirror(std::string root) : root_(std::move(root)) {
  std::error_code error;
  folder_ = root_ + fs::current_path(error).string();
}

void Mirror::Fill(absl::Span<const absl::string_view> left_out) {
  const fs::path here = Original(folder_);
  std::error_code error;
  fs::create_directories(folder_, error);
  for (fs::path above = here; above.has_relative_path();) {
    above = above.parent_path();
    for (const std::string& name : NamesIn(above))
      Link(above / name, root_ + (above / name).string());
  }

  // Files come first, the smallest first: they are what a slip overwrites.
  std::vector<std::pair<uintmax_t, std::string>> by_size;
  for (const std::string& name : NamesIn(here)) {
    if (std::ranges::find(left_out, name) == left_out.end())
      by_size.emplace_back(fs::file_size(here / name, error), name);
  }
  std::ranges::sort(by_size);
  int64_t room = kMostCopiedBytes;
  for (const auto& [size, name] : by_size) {
    const std::string path = here / name;
    const int64_t bytes = Contents().Add(path, room).bytes;
    Entry& entry = entries_[name];
    entry.copied =
        bytes <= room && name[0] != '.' && !absl::StartsWith(root_, path + "/");
    room -= entry.copied ? bytes : kLeastFileBytes;
    Place(name, entry);
  }
}

std::string Mirror::PathOf(absl::string_view name) const {
  return absl::StrCat(folder_, "/", name);
}

std::string Mirror::Original(absl::string_view text) const {
  return absl::StrReplaceAll(text, {{root_, ""}});
}

const std::map<std::string, int64_t>& Mirror::FindChanges() {
  chmod(folder_.c_str(), S_IRWXU);
  for (const std::string& name : NamesIn(folder_)) {
    if (!entries_.contains(name))
      changes_[name] = Contents().Add(PathOf(name)).largest_file;
  }
  for (const auto& [name, entry] : entries_) {
    const Contents now = Contents().Add(PathOf(name));
    if (now.stamp != entry.stamp) changes_[name] = now.largest_file;
  }
  return changes_;
}

void Mirror::Restore() {
  mkdir(folder_.c_str(), S_IRWXU);
  for (const auto& [name, size] : std::exchange(changes_, {})) {
    Remove(PathOf(name));
    if (const auto entry = entries_.find(name); entry != entries_.end())
      Place(name, entry->second);
  }
}

void Mirror::Place(const std::string& name, Entry& entry) const {
  const std::string path = PathOf(name);
  (entry.copied ? Copy : Link)(Original(path), path);
  entry.stamp = Contents().Add(path).stamp;
}

}  // namespace qip

#include "core/io/output_file.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <optional>
#include <system_error>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/numbers.h"
#include "absl/strings/string_view.h"
#include "core/io/quote.h"
#include "core/io/staged_file.h"
#include "core/io/status.h"

namespace qip {
namespace {

namespace fs = std::filesystem;

bool IsStandard(const std::string& path) { return path.empty() || path == "-"; }

// What is at `path`; for "-" or "", what `stream` is open on.
std::optional<struct stat> About(const std::string& path, int stream) {
  struct stat about = {};
  const int result =
      IsStandard(path) ? fstat(stream, &about) : stat(path.c_str(), &about);
  return result == 0 ? std::optional(about) : std::nullopt;
}

bool Same(const struct stat& a, const std::optional<struct stat>& b) {
  return b && a.st_dev == b->st_dev && a.st_ino == b->st_ino;
}

// Whether `path` is a name for a descriptor, as /dev/fd/3 is.
bool NamesDescriptor(const fs::path& path) {
  struct statfs system = {};
  return statfs(path.parent_path().c_str(), &system) == 0 &&
         system.f_type == PROC_SUPER_MAGIC;
}

// Unlike fs::canonical, this follows a link to a file that is yet to be made,
// and stops at a descriptor.
fs::path FollowLinks(const std::string& start) {
  std::error_code error;
  fs::path path = fs::absolute(start, error);
  for (int hops = 0;
       hops < 40 && fs::is_symlink(path, error) && !NamesDescriptor(path);
       ++hops) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

// The descriptor by which the shell is writing to `file`, if there is one: the
// one that `path` names, a standard stream, or any that appends. To replace the
// file would lose what it holds, and cut the descriptor off from it.
std::optional<int> FindRedirection(const fs::path& path,
                                   const struct stat& file) {
  const auto writes = [&file](int number, int with = 0) {
    const int flags = fcntl(number, F_GETFL);
    return Same(file, About("-", number)) && (flags & O_ACCMODE) != O_RDONLY &&
           (flags & with) == with;
  };
  const auto number_of = [](const fs::path& name) {
    int number = 0;
    return absl::SimpleAtoi(name.filename().string(), &number) ? number : -1;
  };
  for (const int number : {NamesDescriptor(path) ? number_of(path) : -1,
                           STDOUT_FILENO, STDERR_FILENO}) {
    if (writes(number)) return number;
  }
  std::error_code error;
  for (fs::directory_iterator entry("/proc/self/fd", error), end;
       !error && entry != end; entry.increment(error)) {
    if (writes(number_of(*entry), O_APPEND)) return number_of(*entry);
  }
  return std::nullopt;
}

// Opens what cannot be replaced: a device, a named pipe or a descriptor's file.
absl::StatusOr<std::unique_ptr<Sink>> OpenDirectly(const std::string& name,
                                                   const std::string& path,
                                                   const struct stat& file) {
  // A pipe's reader may have been started at the same time as we were.
  constexpr int kPatienceMs = 3000;
  constexpr int kPauseMs = 10;
  const int flags = O_WRONLY | O_CLOEXEC | O_NONBLOCK |
                    (S_ISREG(file.st_mode) ? O_APPEND : 0);
  for (int waited = 0; waited < kPatienceMs; waited += kPauseMs) {
    Descriptor opened(open(path.c_str(), flags));
    if (opened.valid()) {
      return std::make_unique<FileSink>(name, std::move(opened));
    }
    if (errno != ENXIO || !S_ISFIFO(file.st_mode)) {
      return SystemError(name, ": cannot write");
    }
    poll(nullptr, 0, kPauseMs);
  }
  return Error(name, ": cannot write: nobody is reading this named pipe");
}

}  // namespace

Inputs::Inputs(absl::Span<const std::string> paths) {
  for (const std::string& path : paths) {
    const auto about = About(path, STDIN_FILENO);
    if (about && (S_ISREG(about->st_mode) || S_ISFIFO(about->st_mode))) {
      files_.emplace(about->st_dev, about->st_ino);
    }
  }
}

absl::StatusOr<std::unique_ptr<Sink>> OpenOutput(const std::string& path,
                                                 const Inputs& inputs) {
  const bool standard = IsStandard(path);
  const auto old = About(path, STDOUT_FILENO);
  const bool missing = !old && errno == ENOENT;
  const std::string name = standard ? "standard output" : Printable(path);
  if (!old && !missing) return SystemError(name, ": cannot write");
  if (old && inputs.Has(old->st_dev, old->st_ino)) {
    return Error(name, ": is an input, and will not be replaced");
  }
  if (standard) return std::make_unique<FileSink>(StandardOutput());

  const fs::path target = FollowLinks(path);
  if (!old) return StageFile(name, target);
  if (const std::optional<int> number = FindRedirection(target, *old)) {
    return std::make_unique<FileSink>(name, Duplicate(*number));
  }
  if (!S_ISREG(old->st_mode) || NamesDescriptor(target)) {
    return OpenDirectly(name, path, *old);
  }
  return StageFile(name, target);
}

bool SameOutput(const std::string& a, const std::string& b) {
  if (const auto file = About(a, STDOUT_FILENO)) {
    return Same(*file, About(b, STDOUT_FILENO)) &&
           !Same(*file, About("/dev/null", -1));
  }
  const auto resolved = [](const std::string& path) {
    std::error_code error;
    const fs::path whole = fs::weakly_canonical(FollowLinks(path), error);
    return error ? fs::path(path) : whole;
  };
  return !IsStandard(b) && resolved(a) == resolved(b);
}

absl::Status WriteFile(const std::string& path, absl::string_view bytes) {
  QIP_ASSIGN_OR_RETURN(const auto sink, OpenOutput(path));
  QIP_RETURN_IF_ERROR(sink->Write(bytes));
  return sink->Commit();
}

absl::Status MakeFolder(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (!error) return absl::OkStatus();
  return Error(Printable(path), ": cannot make the folder: ", error.message());
}

}  // namespace qip

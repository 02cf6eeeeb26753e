#include "core/io/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <optional>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

namespace fs = std::filesystem;

// What is at `path`; for "-", what `stream` is open on.
std::optional<struct stat> About(const std::string& path, int stream) {
  struct stat about = {};
  const int result =
      path == "-" ? fstat(stream, &about) : stat(path.c_str(), &about);
  return result == 0 ? std::optional(about) : std::nullopt;
}

bool Same(const struct stat& a, const std::optional<struct stat>& b) {
  return b && a.st_dev == b->st_dev && a.st_ino == b->st_ino;
}

// Unlike fs::canonical, this follows a link to a file that is yet to be made.
fs::path FollowLinks(fs::path path) {
  std::error_code error;
  for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return fs::absolute(path, error);
}

// Collects the bytes in a nameless file, so that no signal leaves any behind.
class StagedFile : public Sink {
 public:
  StagedFile(const std::string& name, fs::path target, Descriptor staging,
             std::optional<mode_t> mode)
      : name_(name),
        target_(std::move(target)),
        staging_(name, std::move(staging)),
        mode_(mode) {}

  absl::Status Write(absl::string_view bytes) override {
    return staging_.Write(bytes);
  }

  absl::Status Commit() override {
    // The file has a passing name for a moment: signals wait until it is gone.
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const std::string passing =
        target_.parent_path() / absl::StrCat(".qipctl-", gettid());
    const absl::Cleanup tidy = [&] {
      unlink(passing.c_str());
      pthread_sigmask(SIG_SETMASK, &before, nullptr);
    };
    QIP_RETURN_IF_ERROR(Name(passing));
    // Some file systems have no modes, which is no reason to lose the file.
    if (mode_) chmod(passing.c_str(), *mode_);
    if (rename(passing.c_str(), target_.c_str()) != 0) {
      return SystemError(name_, ": cannot write");
    }
    return absl::OkStatus();
  }

 private:
  // Links the staged bytes to `path`, or where that cannot be, copies them.
  absl::Status Name(const std::string& path) {
    unlink(path.c_str());
    const std::string self =
        absl::StrCat("/proc/self/fd/", staging_.descriptor());
    if (linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(),
               AT_SYMLINK_FOLLOW) == 0) {
      return staging_.Commit();
    }
    Descriptor file(
        open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!file.valid()) return SystemError(name_, ": cannot write");
    FileSink copy(name_, std::move(file));
    QIP_RETURN_IF_ERROR(staging_.CopyTo(copy));
    return copy.Commit();
  }

  std::string name_;
  fs::path target_;
  FileSink staging_;
  std::optional<mode_t> mode_;
};

}  // namespace

Inputs::Inputs(absl::Span<const std::string> paths) {
  for (const std::string& path : paths) {
    const auto about = About(path, STDIN_FILENO);
    if (about && S_ISREG(about->st_mode))
      files_.emplace(about->st_dev, about->st_ino);
  }
}

absl::StatusOr<std::unique_ptr<Sink>> OpenOutput(const std::string& path,
                                                 const Inputs& inputs) {
  const bool standard = path.empty() || path == "-";
  const auto old = About(standard ? "-" : path, STDOUT_FILENO);
  const bool missing = !old && errno == ENOENT;
  const std::string name = standard ? "standard output" : Printable(path);
  if (!old && !missing) return SystemError(name, ": cannot write");
  if (old && inputs.Has(old->st_dev, old->st_ino)) {
    return Error(name, ": is an input, and will not be replaced");
  }
  // Replacing what /dev/stdout leads to would break the shell's redirection.
  if (standard || (old && Same(*old, About("-", STDOUT_FILENO)))) {
    return std::make_unique<FileSink>(StandardOutput());
  }

  if (old && !S_ISREG(old->st_mode)) {
    Descriptor device(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!device.valid()) return SystemError(name, ": cannot write");
    return std::make_unique<FileSink>(name, std::move(device));
  }
  if (old && access(path.c_str(), W_OK) != 0) {
    return SystemError(name, ": cannot write");
  }
  fs::path target = FollowLinks(path);
  Descriptor staging = OpenNameless(target.parent_path());
  if (!staging.valid()) return SystemError(name, ": cannot write");
  return std::make_unique<StagedFile>(
      name, std::move(target), std::move(staging),
      old ? std::optional(old->st_mode & 0777) : std::nullopt);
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

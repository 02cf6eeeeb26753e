#include "core/io/staged_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/io/status.h"

namespace qip {
namespace {

std::string FolderOf(const std::string& path) {
  return path.substr(0, path.rfind('/') + 1);
}

class StagedFile : public Sink {
 public:
  StagedFile(const std::string& name, std::string path, Descriptor staging)
      : name_(name),
        path_(std::move(path)),
        staging_(name, std::move(staging)) {}

  absl::Status Write(absl::string_view bytes) override {
    size_ += std::ssize(bytes);
    return staging_.Write(bytes);
  }

  absl::Status Commit() override {
    // The file has a passing name for a moment: signals wait until it is gone.
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const std::string passing =
        absl::StrCat(FolderOf(path_), ".qipctl-", gettid());
    const absl::Cleanup tidy = [&] {
      unlink(passing.c_str());
      pthread_sigmask(SIG_SETMASK, &before, nullptr);
    };
    struct stat old = {};
    const bool exists = stat(path_.c_str(), &old) == 0;
    if (exists && !Replaceable(old)) return CopyTo(path_);
    QIP_RETURN_IF_ERROR(Name(passing));
    if (exists) {
      if (chown(passing.c_str(), old.st_uid, old.st_gid) != 0)
        return CopyTo(path_);
      // Some file systems have no modes, which is no reason to lose the file.
      chmod(passing.c_str(), old.st_mode & 0777);
    }
    if (rename(passing.c_str(), path_.c_str()) == 0) return absl::OkStatus();
    // A file that is mounted by itself, as into a container, is busy.
    return errno == EBUSY ? CopyTo(path_) : Failure();
  }

 private:
  bool Replaceable(const struct stat& old) const {
    return old.st_nlink == 1 && access(FolderOf(path_).c_str(), W_OK) == 0 &&
           getxattr(path_.c_str(), "system.posix_acl_access", nullptr, 0) <= 0;
  }

  // Links the staged bytes to `path`, or where that cannot be, copies them.
  absl::Status Name(const std::string& path) {
    unlink(path.c_str());
    const std::string self =
        absl::StrCat("/proc/self/fd/", staging_.descriptor());
    if (linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(),
               AT_SYMLINK_FOLLOW) != 0) {
      return CopyTo(path, O_CREAT | O_EXCL);
    }
    // A late write error shows when any descriptor of the file is closed.
    return Duplicate(staging_.descriptor()).Close() ? absl::OkStatus()
                                                    : Failure();
  }

  absl::Status CopyTo(const std::string& path, int flags = 0) const {
    Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666));
    if (!file.valid()) return Failure();
    if (fallocate(file.get(), FALLOC_FL_KEEP_SIZE, 0, size_) != 0 &&
        (errno == ENOSPC || errno == EDQUOT)) {
      return Failure();
    }
    FileSink copy(name_, std::move(file));
    QIP_RETURN_IF_ERROR(staging_.CopyTo(copy));
    return ftruncate(copy.descriptor(), size_) == 0 ? copy.Commit() : Failure();
  }

  absl::Status Failure() const { return SystemError(name_, ": cannot write"); }

  std::string name_;
  std::string path_;
  FileSink staging_;
  off_t size_ = 0;
};

}  // namespace

absl::StatusOr<std::unique_ptr<Sink>> StageFile(const std::string& name,
                                                const std::string& path) {
  const bool writable = access(path.c_str(), W_OK) == 0;
  if (!writable && errno != ENOENT) return SystemError(name, ": cannot write");
  Descriptor staging = OpenNameless(FolderOf(path));
  if (!staging.valid() && writable) staging = OpenNameless(TemporaryFolder());
  if (!staging.valid()) return SystemError(name, ": cannot write");
  return std::make_unique<StagedFile>(name, path, std::move(staging));
}

}  // namespace qip

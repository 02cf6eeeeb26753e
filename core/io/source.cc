#include "core/io/source.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>

#include "core/io/descriptor.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

constexpr int kPatienceMs = 100;

class FileSource : public Source {
 public:
  FileSource(std::string name, Descriptor file, std::optional<int64_t> size)
      : Source(std::move(name)), file_(std::move(file)), size_(size) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override {
    Got got;
    while (got.size < size && !got.end) {
      pollfd ready = {.fd = file_.get(), .events = POLLIN};
      // A signal ends the wait too, since the caller may want to act on it.
      if (!size_ && poll(&ready, 1, kPatienceMs) <= 0) break;
      const ssize_t count =
          read(file_.get(), buffer + got.size, size - got.size);
      if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
      if (count < 0) return SystemError(name(), ": cannot read");
      got = {got.size + count, count == 0};
      done_ += count;
    }
    if (got.end && done_ < size_.value_or(0)) {
      return Error(name(), ": the file shrank while it was being read");
    }
    return got;
  }

  std::optional<int64_t> size() const override { return size_; }

 private:
  Descriptor file_;
  std::optional<int64_t> size_;
  int64_t done_ = 0;
};

}  // namespace

absl::StatusOr<std::unique_ptr<Source>> OpenSource(const std::string& path) {
  std::string name = path == "-" ? "<stdin>" : Printable(path);
  Descriptor file = path == "-"
                        ? Duplicate(STDIN_FILENO)
                        : Descriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat about = {};
  if (!file.valid() || fstat(file.get(), &about) != 0) {
    return SystemError(name, ": cannot open");
  }
  std::optional<int64_t> size;
  if (S_ISREG(about.st_mode)) {
    size = about.st_size - lseek(file.get(), 0, SEEK_CUR);
  } else if (S_ISFIFO(about.st_mode)) {
    // A wider pipe lets its writer run ahead. It is fine if this is refused.
    fcntl(file.get(), F_SETPIPE_SZ, 1 << 20);
  }
  return std::make_unique<FileSource>(std::move(name), std::move(file), size);
}

absl::StatusOr<std::string> ReadAll(Source& source) {
  std::string text;
  char buffer[1 << 16];
  for (Source::Got got; !got.end; text.append(buffer, got.size)) {
    QIP_ASSIGN_OR_RETURN(got, source.Read(buffer, sizeof buffer));
  }
  return text;
}

}  // namespace qip

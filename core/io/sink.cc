#include "core/io/sink.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>
#include <cstdlib>

#include "absl/status/status.h"
#include "core/io/status.h"

namespace qip {

absl::Status FileSink::Write(absl::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(file_.get(), bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd ready = {.fd = file_.get(), .events = POLLOUT};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      // Where SIGPIPE is ignored, a closed pipe must still end us quietly.
      if (errno == EPIPE) return absl::CancelledError();
      return SystemError(name_, ": cannot write");
    }
  }
  return absl::OkStatus();
}

absl::Status FileSink::Commit() {
  return file_.Close() ? absl::OkStatus()
                       : SystemError(name_, ": cannot write");
}

absl::Status FileSink::CopyTo(Sink& sink) const {
  char buffer[1 << 16];
  for (off_t at = 0;;) {
    const ssize_t count = pread(file_.get(), buffer, sizeof buffer, at);
    if (count < 0) return SystemError(name_, ": cannot read back");
    if (count == 0) return absl::OkStatus();
    QIP_RETURN_IF_ERROR(sink.Write({buffer, static_cast<size_t>(count)}));
    at += count;
  }
}

FileSink StandardOutput() {
  return {"standard output", Duplicate(STDOUT_FILENO)};
}

std::string TemporaryFolder() {
  const char* const folder = std::getenv("TMPDIR");
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

Descriptor OpenNameless(const std::string& folder) {
  Descriptor file(open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0666));
  if (file.valid()) return file;
  // Not every file system has O_TMPFILE.
  std::string path = folder + "/.qipctl-XXXXXX";
  file = Descriptor(mkostemp(path.data(), O_CLOEXEC));
  if (file.valid()) unlink(path.c_str());
  return file;
}

}  // namespace qip

// A file that appears whole or not at all.

#ifndef CORE_IO_OUTPUT_FILE_H_
#define CORE_IO_OUTPUT_FILE_H_

#include <sys/types.h>

#include <memory>
#include <set>
#include <string>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "core/io/sink.h"

namespace qip {

// The files that a command reads, known under any of their names.
class Inputs {
 public:
  Inputs() = default;

  // "-" is standard input.
  explicit Inputs(absl::Span<const std::string> paths);

  bool Has(dev_t device, ino_t inode) const {
    return files_.contains({device, inode});
  }

 private:
  std::set<std::pair<dev_t, ino_t>> files_;
};

// Opens `path`, or standard output for "-" or "". Refuses one of `inputs`.
//
// A regular file is staged (see StageFile), and a link is followed. A device, a
// named pipe, and a file that the shell is adding to are written directly. A
// pipe that has no reader within three seconds is an error. Open it only once,
// since its reader leaves when it is closed.
absl::StatusOr<std::unique_ptr<Sink>> OpenOutput(const std::string& path,
                                                 const Inputs& inputs = {});

// Whether two paths for OpenOutput name one file, made yet or not. /dev/null
// takes any number of outputs, so it is never the same.
bool SameOutput(const std::string& a, const std::string& b);

// Opens, writes and commits.
absl::Status WriteFile(const std::string& path, absl::string_view bytes);

// Makes a folder and those above it, unless it exists.
absl::Status MakeFolder(const std::string& path);

}  // namespace qip

#endif  // CORE_IO_OUTPUT_FILE_H_

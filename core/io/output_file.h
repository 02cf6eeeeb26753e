// A file that appears whole or not at all.

#ifndef CORE_IO_OUTPUT_FILE_H_
#define CORE_IO_OUTPUT_FILE_H_

#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "core/io/sink.h"

namespace qip {

// Opens `path`, or standard output for "-" or "". Refuses a file that is one of
// `inputs` under any name ("-" is standard input).
//
// A regular file takes the place of `path` on Commit(), and keeps its mode; a
// link is followed. A device or a named pipe is written directly.
absl::StatusOr<std::unique_ptr<Sink>> OpenOutput(
    const std::string& path, absl::Span<const std::string> inputs = {});

// Opens, writes and commits.
absl::Status WriteFile(const std::string& path, absl::string_view bytes,
                       absl::Span<const std::string> inputs = {});

// Makes a folder and those above it, unless it exists.
absl::Status MakeFolder(const std::string& path);

}  // namespace qip

#endif  // CORE_IO_OUTPUT_FILE_H_

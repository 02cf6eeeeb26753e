// A regular file that changes on Commit() or not at all.

#ifndef CORE_IO_STAGED_FILE_H_
#define CORE_IO_STAGED_FILE_H_

#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "core/io/sink.h"

namespace qip {

// Collects the bytes in a nameless file, so that no signal leaves any behind.
// `path` is absolute, and no link; `name` is what messages call it.
//
// Commit() renames the new file into place. Where that would lose the old
// one's owner, hard links or access list, or its folder is locked, it copies
// the bytes over it instead. Room is reserved first and signals wait, so only
// SIGKILL or a failing disk can leave that half done.
absl::StatusOr<std::unique_ptr<Sink>> StageFile(const std::string& name,
                                                const std::string& path);

}  // namespace qip

#endif  // CORE_IO_STAGED_FILE_H_

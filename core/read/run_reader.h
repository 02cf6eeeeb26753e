// All the stages of reading on one thread, for those who want one run of
// queries after another:
//
//   RunReader reader(source, notes);
//   while (true) {
//     QIP_ASSIGN_OR_RETURN(const Run* run, reader.Next());
//     if (run == nullptr) break;
//     ...
//   }
//
// Nothing that was read is to be trusted before the reader has reached the end.

#ifndef CORE_READ_RUN_READER_H_
#define CORE_READ_RUN_READER_H_

#include <vector>

#include "absl/status/statusor.h"
#include "core/io/source.h"
#include "core/read/chunker.h"
#include "core/read/loader.h"
#include "core/read/tokenize.h"

namespace qip {

class RunReader {
 public:
  RunReader(Source& source, Notes notes)
      : buffers_(ChunkBytesFor(source)), chunker_(source, ChunkBytesFor(source)),
        loader_(source.name(), std::move(notes)) {}

  // The next run, good until the next call; null at the end of the file.
  absl::StatusOr<const Run*> Next();

  // The error to report for a case that proved infeasible: `error`, unless the
  // case was misread. Finding that out may use up the reader.
  absl::Status Explain(absl::Status error);

  uint64_t point() const { return loader_.point(); }

 private:
  ChunkBuffers buffers_;
  Chunker chunker_;
  Loader loader_;
  std::vector<Run> runs_;
  size_t taken_ = 0;
};

}  // namespace qip

#endif  // CORE_READ_RUN_READER_H_

// All the stages of reading on one thread, for those who want one batch of
// queries after another. Nothing that was read is to be trusted before the
// reader has reached the end.

#ifndef CORE_READ_BATCH_READER_H_
#define CORE_READ_BATCH_READER_H_

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/io/source.h"
#include "core/read/loader.h"
#include "core/read/token_reader.h"

namespace qip {

class BatchReader {
 public:
  // `source` must outlive the reader and the cases. `notes` may be empty.
  BatchReader(Source& source, Notes notes)
      : reader_(source), loader_(source.name(), std::move(notes)) {}

  // The next batch, good until the next call; null at the end of the file.
  // Must not be called after an error.
  absl::StatusOr<const Batch*> Next();

  // The error to report for something amiss with a batch, such as an infeasible
  // case: `error`, unless the file was misread. Finding that out may use up the
  // reader.
  absl::Status Explain(absl::Status error);

  // Calls `visit` with every batch that is left, and explains its first error.
  absl::Status ForEach(absl::FunctionRef<absl::Status(const Batch&)> visit);

  // C and T, once there has been a batch.
  uint64_t point() const { return loader_.point(); }
  int64_t cases() const { return loader_.cases(); }

 private:
  TokenReader reader_;
  Loader loader_;
  std::vector<Batch> batches_;
  size_t taken_ = 0;
};

}  // namespace qip

#endif  // CORE_READ_BATCH_READER_H_

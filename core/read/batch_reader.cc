#include "core/read/batch_reader.h"

#include "absl/status/status.h"
#include "core/io/status.h"

namespace qip {

absl::StatusOr<const Batch*> BatchReader::Next() {
  while (taken_ == batches_.size()) {
    if (reader_.done()) return nullptr;
    QIP_RETURN_IF_ERROR(reader_.Advance());
    QIP_RETURN_IF_ERROR(loader_.Feed(reader_.tokens(), batches_));
    taken_ = 0;
  }
  return &batches_[taken_++];
}

absl::Status BatchReader::Explain(absl::Status error) {
  while (loader_.in_doubt()) QIP_RETURN_IF_ERROR(Next().status());
  return error;
}

absl::Status BatchReader::ForEach(
    absl::FunctionRef<absl::Status(const Batch&)> visit) {
  while (true) {
    QIP_ASSIGN_OR_RETURN(const Batch* batch, Next());
    if (batch == nullptr) return absl::OkStatus();
    if (absl::Status status = visit(*batch); !status.ok()) {
      return Explain(std::move(status));
    }
  }
}

}  // namespace qip

#include "core/read/run_reader.h"

#include "core/status.h"

namespace qip {

absl::StatusOr<const Run*> RunReader::Next() {
  while (taken_ == runs_.size()) {
    if (reader_.done()) return nullptr;
    QIP_RETURN_IF_ERROR(reader_.Advance());
    QIP_RETURN_IF_ERROR(loader_.Feed(reader_.tokens(), runs_));
    taken_ = 0;
  }
  return &runs_[taken_++];
}

absl::Status RunReader::Explain(absl::Status error) {
  while (loader_.in_doubt()) QIP_RETURN_IF_ERROR(Next().status());
  return error;
}

absl::Status RunReader::ForEach(
    absl::FunctionRef<absl::Status(const Run&)> visit) {
  while (true) {
    QIP_ASSIGN_OR_RETURN(const Run* run, Next());
    if (run == nullptr) return absl::OkStatus();
    if (absl::Status status = visit(*run); !status.ok()) {
      return Explain(std::move(status));
    }
  }
}

}  // namespace qip

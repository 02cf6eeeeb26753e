#include "core/read/run_reader.h"

#include "core/status.h"

namespace qip {

absl::StatusOr<const Run*> RunReader::Next() {
  while (taken_ == runs_.size()) {
    if (buffers_.tokens.last) return nullptr;
    QIP_ASSIGN_OR_RETURN(const Chunk chunk, chunker_.Next(buffers_.text));
    Tokenize(chunk, buffers_.tokens);
    QIP_RETURN_IF_ERROR(loader_.Feed(buffers_.tokens, runs_));
    taken_ = 0;
  }
  return &runs_[taken_++];
}

absl::Status RunReader::Explain(absl::Status error) {
  while (loader_.in_doubt()) QIP_RETURN_IF_ERROR(Next().status());
  return error;
}

}  // namespace qip

#include "core/io/holding_sink.h"

#include <cstddef>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {

absl::Status HoldingSink::Hold(absl::string_view bytes) {
  constexpr size_t kMostInMemory = size_t{6} << 20;
  if (newer_.size() + bytes.size() <= kMostInMemory) {
    newer_.reserve(kMostInMemory);
    newer_.append(bytes.data(), bytes.size());
    return absl::OkStatus();
  }
  if (!older_) {
    const std::string name =
        "a temporary file in " + Printable(TemporaryFolder());
    Descriptor file = OpenNameless(TemporaryFolder());
    if (!file.valid()) return SystemError("cannot make ", name);
    older_.emplace(name, std::move(file));
  }
  QIP_RETURN_IF_ERROR(older_->Write(newer_));
  newer_.clear();
  return older_->Write(bytes);
}

absl::Status HoldingSink::Write(absl::string_view bytes) {
  if (older_) QIP_RETURN_IF_ERROR(older_->CopyTo(sink_));
  QIP_RETURN_IF_ERROR(sink_.Write(newer_));
  older_.reset();
  newer_.clear();
  return sink_.Write(bytes);
}

}  // namespace qip

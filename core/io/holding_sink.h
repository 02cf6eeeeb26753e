// Keeps back output that may yet turn out to be wrong.

#ifndef CORE_IO_HOLDING_SINK_H_
#define CORE_IO_HOLDING_SINK_H_

#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "core/io/sink.h"

namespace qip {

class HoldingSink {
 public:
  explicit HoldingSink(Sink& sink) : sink_(sink) {}

  // Keeps `bytes`: in memory while there are few, then in a temporary file.
  absl::Status Hold(absl::string_view bytes);

  // Writes what was kept, and then `bytes`.
  absl::Status Write(absl::string_view bytes);

 private:
  Sink& sink_;
  std::optional<FileSink> older_;
  std::string newer_;
};

}  // namespace qip

#endif  // CORE_IO_HOLDING_SINK_H_

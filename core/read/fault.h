// Anything wrong at a line of a file.

#ifndef CORE_READ_FAULT_H_
#define CORE_READ_FAULT_H_

#include <cstdint>
#include <string>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "core/io/status.h"

namespace qip {

struct Fault {
  int64_t line = 0;  // From 1.
  std::string message;

  // The error "FILE:LINE: MESSAGE".
  absl::Status In(absl::string_view file) const {
    return Error(file, ":", line, ": ", message);
  }

  bool operator==(const Fault&) const = default;
};

}  // namespace qip

#endif  // CORE_READ_FAULT_H_

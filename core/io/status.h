// Short ways to make an error and to pass one on.

#ifndef CORE_IO_STATUS_H_
#define CORE_IO_STATUS_H_

#include <cerrno>
#include <cstring>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"

namespace qip {

// Something is wrong with what the user gave us.
template <typename... Parts>
absl::Status Error(const Parts&... parts) {
  return absl::InvalidArgumentError(absl::StrCat(parts...));
}

// A system call has just failed; the message ends with its reason.
template <typename... Parts>
absl::Status SystemError(const Parts&... parts) {
  const char* const reason = std::strerror(errno);
  return absl::UnavailableError(absl::StrCat(parts..., ": ", reason));
}

}  // namespace qip

#define QIP_RETURN_IF_ERROR(...) \
  QIP_RETURN_THROUGH(QIP_CONCAT(qip_status_, __COUNTER__), __VA_ARGS__)

#define QIP_ASSIGN_OR_RETURN(target, ...) \
  QIP_ASSIGN_THROUGH(QIP_CONCAT(qip_result_, __COUNTER__), target, __VA_ARGS__)

// NOLINTBEGIN(bugprone-macro-parentheses): these arguments are declared.
#define QIP_RETURN_THROUGH(status, ...)                                   \
  do {                                                                    \
    if (absl::Status status = (__VA_ARGS__); !status.ok()) return status; \
  } while (false)

#define QIP_ASSIGN_THROUGH(result, target, ...) \
  auto result = (__VA_ARGS__);                  \
  if (!result.ok()) return result.status();     \
  target = *std::move(result)
// NOLINTEND(bugprone-macro-parentheses)

#define QIP_CONCAT(a, b) QIP_PASTE(a, b)
#define QIP_PASTE(a, b) a##b

#endif  // CORE_IO_STATUS_H_

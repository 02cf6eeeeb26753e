// The right spelling of a mistyped command, flag or value.

#ifndef CMD_QIPCTL_CLI_NEAR_MISS_H_
#define CMD_QIPCTL_CLI_NEAR_MISS_H_

#include <optional>
#include <string>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace qip {

// The one of `names` that `word` is a slip or two away from, or else the start
// of, or starts with. Case and leading dashes do not count.
std::optional<std::string> NearMiss(absl::string_view word,
                                    absl::Span<const std::string> names);

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_NEAR_MISS_H_

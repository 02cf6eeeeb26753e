// What a flag such as -o means when each test gets a file.

#ifndef CMD_QIPCTL_CLI_DESTINATION_H_
#define CMD_QIPCTL_CLI_DESTINATION_H_

#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "core/contest/tests/test.h"

namespace qip {

struct Destination {
  std::string path;  // As the user gave it.
  std::string extension;
  bool is_folder = false;

  // Takes `path` for a folder if it looks like one, or if `arguments`, which
  // led to `tests`, could mean several. Then makes the folders, unless two
  // tests would write one file.
  absl::Status Prepare(absl::Span<const std::string> arguments,
                       absl::Span<const Test> tests);

  std::string FileFor(const Test& test) const;
};

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_DESTINATION_H_

#include "cmd/qipctl/cli/destination.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <system_error>

#include "absl/status/status.h"
#include "core/contest/tests/listing.h"
#include "core/io/output_file.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {

namespace fs = std::filesystem;

absl::Status Destination::Prepare(absl::Span<const std::string> arguments,
                                  absl::Span<const Test> tests) {
  std::error_code error;
  // Standard output and /dev/null take the files of any number of tests.
  if (path.empty() || path == "-" || fs::is_other(path, error)) {
    return absl::OkStatus();
  }
  is_folder = tests.size() > 1 || path.back() == '/' || IsFolder(path) ||
              std::ranges::any_of(arguments, IsFolder) ||
              std::ranges::any_of(arguments, IsZip);
  if (!is_folder) return absl::OkStatus();

  std::map<std::string, std::string> writers;
  for (const Test& test : tests) {
    const std::string& input = test.input.path;
    if (input == "-") {
      return Error("standard input has no name for a file in ",
                   Printable(path));
    }
    const auto [earlier, fresh] = writers.emplace(FileFor(test), input);
    if (fresh) continue;
    return Error(Printable(earlier->second), " and ", Printable(input),
                 " would both write ", Printable(earlier->first));
  }
  for (const auto& [file, input] : writers) {
    QIP_RETURN_IF_ERROR(MakeFolder(fs::path(file).parent_path()));
  }
  return absl::OkStatus();
}

std::string Destination::FileFor(const Test& test) const {
  return is_folder ? (fs::path(path) / (test.stem + extension)).string() : path;
}

}  // namespace qip

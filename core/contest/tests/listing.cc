#include "core/contest/tests/listing.h"

#include <algorithm>
#include <filesystem>
#include <set>
#include <system_error>
#include <utility>

#include "absl/strings/match.h"
#include "core/contest/tests/naming.h"
#include "core/contest/tests/zip.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

namespace fs = std::filesystem;

TestFile Closed(const std::string& path, const absl::Status& reason) {
  return {path, path, [reason] { return reason; }};
}

// `entered` holds real paths.
void AddFolder(const fs::path& folder, std::set<fs::path>& entered,
               Listing& listing) {
  std::error_code error;
  const fs::path real = fs::canonical(folder, error);
  if (!error && !entered.insert(real).second) return;
  std::vector<std::pair<bool, fs::path>> folders;  // Real ones before links.
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    if (IsLitter(entry->path().filename().string())) continue;
    if (std::error_code unknown; entry->is_directory(unknown)) {
      folders.emplace_back(entry->is_symlink(unknown), entry->path());
    } else {
      listing.files.push_back(DiskFile(entry->path()));
    }
  }
  if (error) {
    listing.closed.push_back(Closed(
        folder,
        Error(Printable(folder.string()), ": cannot list: ", error.message())));
  }
  std::ranges::sort(folders);
  for (const auto& [is_link, inner] : folders)
    AddFolder(inner, entered, listing);
}

Listing ListFolder(const std::string& path) {
  // A link that leads up must not bring in all that lies beside the folder.
  std::set<fs::path> entered;
  std::error_code error;
  for (fs::path real = fs::canonical(path, error); real.has_relative_path();) {
    real = real.parent_path();
    entered.insert(real);
  }
  Listing listing;
  AddFolder(path, entered, listing);
  return listing;
}

}  // namespace

bool IsFolder(const std::string& path) {
  std::error_code error;
  return path != "-" && fs::is_directory(path, error);
}

bool IsZip(const std::string& path) {
  if (absl::EndsWithIgnoreCase(path, ".zip")) return !IsFolder(path);
  if (std::error_code error; path == "-" || path.ends_with(".in") ||
                             !fs::is_regular_file(path, error)) {
    return false;
  }
  std::string start(4, '\0');
  const auto source = OpenSource(path);
  return source.ok() && (*source)->Read(start.data(), start.size()).ok() &&
         start == "PK\3\4";
}

Listing List(const std::string& path) {
  if (IsFolder(path)) return ListFolder(path);
  auto files = ListZip(path);
  if (!files.ok()) return {.closed = {Closed(path, files.status())}};
  Listing listing;
  for (TestFile& file : *files) {
    if (IsLitter(file.path.substr(path.size() + 1))) continue;
    if (absl::EndsWithIgnoreCase(file.path, ".zip")) {
      listing.closed.push_back(Closed(
          file.path, Error(Printable(file.path),
                           ": a zip in a zip; unpack the outer one first")));
    } else {
      listing.files.push_back(std::move(file));
    }
  }
  return listing;
}

}  // namespace qip

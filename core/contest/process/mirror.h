// A stand-in for the current folder. A command finds there whatever it finds
// here, under the same relative names, so it runs with its words unchanged; but
// what it writes does not reach the user's files. It needs no privileges.
//
// Files and sub-folders are copies, up to 64 MB or a thousand of them in all.
// The rest, hidden ones, and all that is reached through "..", are links: a
// program that writes to one of those by name writes to the real thing.

#ifndef CORE_CONTEST_PROCESS_MIRROR_H_
#define CORE_CONTEST_PROCESS_MIRROR_H_

#include <cstdint>
#include <map>
#include <string>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace qip {

class Mirror {
 public:
  // `root` is a canonical path that is free, and comes to stand for "/".
  explicit Mirror(std::string root);

  // Makes the folder, without the entries that are `left_out`.
  void Fill(absl::Span<const absl::string_view> left_out);

  const std::string& folder() const { return folder_; }
  std::string PathOf(absl::string_view name) const;

  // `text` with the real path in place of each path into the mirror.
  std::string Original(absl::string_view text) const;

  // The entries that have been made or changed since the last Restore(), each
  // with the size of its largest file.
  const std::map<std::string, int64_t>& FindChanges();

  // Undoes those.
  void Restore();

 private:
  struct Entry {
    bool copied = false;
    uint64_t stamp = 0;
  };

  void Place(const std::string& name, Entry& entry) const;

  std::string root_;
  std::string folder_;
  std::map<std::string, Entry> entries_;
  std::map<std::string, int64_t> changes_;
};

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_MIRROR_H_

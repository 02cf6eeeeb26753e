// A folder to write into without losing what it holds.
//
// Before a file is overwritten it is copied to replaced.~N~/ in the folder,
// with a new N for each writer. The search for tests passes over such names.
//
// A file that a KeepingFolder wrote, and that has not changed since, gets no
// copy. It is known by a checksum in an extended attribute, so the folder needs
// no list that would end up on a judge. Where the file system has no such
// attributes, every file that changes is copied.

#ifndef CORE_CONTEST_TESTS_KEEPING_FOLDER_H_
#define CORE_CONTEST_TESTS_KEEPING_FOLDER_H_

#include <string>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "core/read/loader.h"

namespace qip {

class KeepingFolder {
 public:
  // `notes` hears of the first copy.
  KeepingFolder(std::string path, Notes notes)
      : path_(std::move(path)), notes_(std::move(notes)) {}

  // `name` is relative, and its folders are made. One that ends in a slash is
  // only a folder.
  absl::Status Write(const std::string& name, absl::string_view bytes);

 private:
  absl::Status Keep(const std::string& name, absl::string_view bytes);

  std::string path_;
  Notes notes_;
  std::string copies_;  // Empty until there is one.
};

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_KEEPING_FOLDER_H_

#include "core/contest/tests/keeping_folder.h"

#include <sys/stat.h>
#include <sys/xattr.h>
#include <zlib.h>

#include <cerrno>

#include "absl/strings/str_cat.h"
#include "core/io/output_file.h"
#include "core/io/quote.h"
#include "core/io/source.h"
#include "core/io/status.h"

namespace qip {
namespace {

constexpr char kAttribute[] = "user.qipctl.made";

std::string MarkOf(absl::string_view bytes) {
  return absl::StrCat(
      bytes.size(), " ",
      crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

bool HasMark(const std::string& path, const std::string& mark) {
  std::string found(mark.size(), '\0');
  return getxattr(path.c_str(), kAttribute, found.data(), found.size()) > 0 &&
         found == mark;
}

absl::Status MakeFolderOf(const std::string& path) {
  return MakeFolder(path.substr(0, path.rfind('/')));
}

}  // namespace

absl::Status KeepingFolder::Write(const std::string& name,
                                  absl::string_view bytes) {
  const std::string path = absl::StrCat(path_, "/", name);
  QIP_RETURN_IF_ERROR(MakeFolderOf(path));
  if (name.ends_with('/')) return absl::OkStatus();
  if (struct stat about = {};
      stat(path.c_str(), &about) == 0 && S_ISREG(about.st_mode)) {
    QIP_ASSIGN_OR_RETURN(const auto source, OpenSource(path));
    QIP_ASSIGN_OR_RETURN(const std::string old, ReadAll(*source));
    if (old != bytes && !HasMark(path, MarkOf(old))) {
      QIP_RETURN_IF_ERROR(Keep(name, old));
    }
  }
  QIP_RETURN_IF_ERROR(WriteFile(path, bytes));
  // If this is refused, the next writer makes one copy too many.
  const std::string mark = MarkOf(bytes);
  setxattr(path.c_str(), kAttribute, mark.data(), mark.size(), 0);
  return absl::OkStatus();
}

absl::Status KeepingFolder::Keep(const std::string& name,
                                 absl::string_view bytes) {
  for (int number = 1; copies_.empty(); ++number) {
    const std::string folder = absl::StrCat(path_, "/replaced.~", number, "~");
    if (mkdir(folder.c_str(), 0777) == 0) {
      copies_ = folder;
      notes_("keeping copies of the replaced files in " + Printable(folder));
    } else if (errno != EEXIST) {
      return SystemError(Printable(folder), ": cannot make the folder");
    }
  }
  const std::string copy = absl::StrCat(copies_, "/", name);
  QIP_RETURN_IF_ERROR(MakeFolderOf(copy));
  return WriteFile(copy, bytes);
}

}  // namespace qip

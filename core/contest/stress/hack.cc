#include "core/contest/stress/hack.h"

#include <sys/stat.h>

#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "core/io/output_file.h"
#include "core/io/status.h"

namespace qip {

absl::StatusOr<std::string> SaveHack(const InputFile& hack,
                                     const std::string& beside) {
  struct stat about = {};
  const bool regular = beside != "-" && lstat(beside.c_str(), &about) == 0 &&
                       S_ISREG(about.st_mode);
  const std::string stem =
      absl::StrCat(regular ? absl::StripSuffix(beside, ".in") : "qip", "-hack");
  std::string path = stem + ".in";
  for (int number = 2; lstat(path.c_str(), &about) == 0; ++number)
    path = absl::StrCat(stem, number, ".in");
  QIP_RETURN_IF_ERROR(WriteFile(path, ToText(hack)));
  return path;
}

}  // namespace qip

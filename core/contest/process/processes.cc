#include "core/contest/process/processes.h"

#include <unistd.h>

#include <filesystem>
#include <string>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "core/io/source.h"

namespace qip {
namespace {

// The words of a file in /proc after its last ')', which ends a process's name.
// None if the process has gone.
std::vector<int64_t> ReadNumbers(const std::string& path) {
  const auto source = OpenSource(path);
  const std::string text = source.ok() ? ReadAll(**source).value_or("") : "";
  std::vector<int64_t> numbers;
  for (const absl::string_view word : absl::StrSplit(
           text.substr(text.rfind(')') + 1), ' ', absl::SkipWhitespace())) {
    if (!absl::SimpleAtoi(word, &numbers.emplace_back())) numbers.back() = 0;
  }
  return numbers;
}

}  // namespace

std::vector<pid_t> Descendants() {
  std::vector<pid_t> found = {getpid()};
  for (size_t i = 0; i < found.size(); ++i) {
    std::error_code error;
    for (std::filesystem::directory_iterator
             thread(absl::StrCat("/proc/", found[i], "/task"), error),
         end;
         !error && thread != end; thread.increment(error)) {
      for (const int64_t child : ReadNumbers(thread->path() / "children")) {
        if (child > 0) found.push_back(static_cast<pid_t>(child));
      }
    }
  }
  found.erase(found.begin());
  return found;
}

Usage UsageOf(pid_t process) {
  // Fields 14 to 17 and 24 of proc(5); ours start with field 3.
  const std::vector<int64_t> fields =
      ReadNumbers(absl::StrCat("/proc/", process, "/stat"));
  if (fields.size() < 22) return {};
  const int64_t ticks = fields[11] + fields[12] + fields[13] + fields[14];
  return {
      static_cast<double>(ticks) / static_cast<double>(sysconf(_SC_CLK_TCK)),
      fields[21] * sysconf(_SC_PAGESIZE)};
}

}  // namespace qip

#include "core/contest/process/runner.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <climits>
#include <cstdlib>

#include "absl/status/status.h"
#include "core/contest/process/files.h"
#include "core/contest/process/shell.h"
#include "core/io/quote.h"
#include "core/io/sink.h"
#include "core/io/status.h"

namespace qip {
namespace {

// 0 for all but a regular file.
int64_t SizeOf(const std::string& path) {
  struct stat about = {};
  const bool regular =
      stat(path.c_str(), &about) == 0 && S_ISREG(about.st_mode);
  return regular ? about.st_size : 0;
}

// Whatever the last program left at `path` is not written through.
absl::Status Replace(const std::string& path, absl::string_view bytes) {
  Remove(path);
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
  if (file < 0) return SystemError(Printable(path), ": cannot create");
  return FileSink(Printable(path), Descriptor(file)).Write(bytes);
}

}  // namespace

Runner::Runner(const std::string& scratch)
    : scratch_(scratch),
      mirror_(scratch + "/root"),
      places_{mirror_.folder(), scratch + "/input", scratch + "/output"} {}

absl::StatusOr<std::unique_ptr<Runner>> Runner::Create() {
  std::string made = TemporaryFolder() + "/qipctl-XXXXXX";
  char scratch[PATH_MAX];
  if (mkdtemp(made.data()) == nullptr ||
      realpath(made.c_str(), scratch) == nullptr) {
    return SystemError("cannot make a scratch folder in ",
                       Printable(TemporaryFolder()));
  }
  std::unique_ptr<Runner> runner(new Runner(scratch));
  QIP_RETURN_IF_ERROR(runner->keeper_.Start(scratch, runner->places_));
  runner->mirror_.Fill({kInputName, kOutputName});
  return runner;
}

absl::StatusOr<Runner::Result> Runner::Run(
    const std::vector<std::string>& command, absl::string_view input,
    const Limits& limits) {
  mirror_.Restore();
  Remove(places_.output);
  // Two copies, so that the program may spoil qip.in.
  QIP_RETURN_IF_ERROR(Replace(places_.input, input));
  QIP_RETURN_IF_ERROR(Replace(mirror_.PathOf(kInputName), input));

  Result result = {.output = places_.output};
  QIP_ASSIGN_OR_RETURN(result.execution, keeper_.Ask(command, limits));
  result.errors = mirror_.Original(result.execution.errors());
  result.largest_file = SizeOf(places_.output);
  for (const auto& [name, size] : mirror_.FindChanges()) {
    result.largest_file = std::max(result.largest_file, size);
    if (name == kInputName || SizeOf(mirror_.PathOf(name)) == 0) continue;
    if (name == kOutputName) {
      result.output = mirror_.PathOf(name);
    } else {
      result.strays.push_back(name);
    }
  }
  QIP_RETURN_IF_ERROR(CheckStart(command[0], result.execution));
  return result;
}

}  // namespace qip

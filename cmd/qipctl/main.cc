#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <new>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/parse.h"
#include "cmd/qipctl/commands.h"
#include "core/kernels/kernels.h"

int main(int argc, char** argv) {
  std::set_new_handler([] {
    std::fputs("qipctl: out of memory\n", stderr);
    _exit(static_cast<int>(qip::Exit::kTrouble));
  });
  // With standard error closed, messages would go into the next file opened.
  while (fcntl(STDERR_FILENO, F_GETFD) < 0 &&
         open("/dev/null", O_RDONLY) >= 0) {
  }
  // A limit on file size should be a failed write, with a message.
  std::signal(SIGXFSZ, SIG_IGN);
  absl::StatusOr<qip::Exit> result = qip::Exit::kTrouble;
  if (const absl::Status kernels = qip::CheckKernelChoice(); !kernels.ok()) {
    result = kernels;
  } else {
    result = qip::RunCommandLine(qip::kCommands, {argv + 1, argv + argc});
  }
  if (!result.ok()) qip::Report(result.status());
  return static_cast<int>(result.value_or(qip::Exit::kTrouble));
}

#include "core/contest/process/keeper.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cassert>
#include <cerrno>
#include <csignal>
#include <cstddef>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "core/contest/process/files.h"
#include "core/contest/process/interrupt.h"
#include "core/io/status.h"

namespace qip {
namespace {

constexpr absl::string_view kBetweenWords("\0", 1);

// What goes through the socket ahead of the words of a command.
struct Request {
  Limits limits;
  size_t command_size = 0;
};

bool Send(int socket, const void* bytes, size_t size) {
  return send(socket, bytes, size, MSG_NOSIGNAL) == static_cast<ssize_t>(size);
}

bool Receive(int socket, void* bytes, size_t size) {
  return recv(socket, bytes, size, MSG_WAITALL) == static_cast<ssize_t>(size);
}

// Serves requests until the other end is closed.
void Keep(int socket, const Places& places) {
  // Out of reach of the terminal's Ctrl-C, and of any signal but SIGKILL.
  setsid();
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, nullptr);
  std::signal(SIGCHLD, SIG_DFL);
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  for (Request request; Receive(socket, &request, sizeof request);) {
    std::string words(request.command_size, '\0');
    if (!Receive(socket, words.data(), words.size())) return;
    const Execution execution = Execute(absl::StrSplit(words, kBetweenWords),
                                        places, request.limits, socket);
    Send(socket, &execution, sizeof execution);
  }
}

}  // namespace

absl::Status Keeper::Start(const std::string& scratch, const Places& places) {
  assert(scratch_.empty());
  scratch_ = scratch;
  int ends[2] = {-1, -1};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0)
    process_ = fork();
  socket_ = Descriptor(ends[0]);
  const Descriptor other_end(ends[1]);
  if (process_ < 0) return SystemError("cannot start a process");
  if (process_ > 0) return absl::OkStatus();
  socket_.Close();
  Keep(other_end.get(), places);
  Remove(scratch);
  _exit(0);
}

Keeper::~Keeper() {
  // Not only closed: a keeper that was forked later holds this end too.
  shutdown(socket_.get(), SHUT_RDWR);
  while (process_ > 0 && waitpid(process_, nullptr, 0) < 0 && errno == EINTR) {
  }
  Remove(scratch_);  // In case the keeper was killed.
}

absl::StatusOr<Execution> Keeper::Ask(const std::vector<std::string>& command,
                                      const Limits& limits) const {
  const std::string words = absl::StrJoin(command, kBetweenWords);
  const Request request = {limits, words.size()};
  const int socket = socket_.get();
  const bool asked = !Interrupted() && Send(socket, &request, sizeof request) &&
                     Send(socket, words.data(), words.size());
  for (pollfd reply = {socket, POLLIN};
       asked && !Interrupted() && poll(&reply, 1, 50) <= 0;) {
  }
  if (Interrupted()) return absl::CancelledError();
  Execution execution;
  if (asked && Receive(socket, &execution, sizeof execution)) return execution;
  return absl::FailedPreconditionError(
      "the process that watches the program was ended");
}

}  // namespace qip

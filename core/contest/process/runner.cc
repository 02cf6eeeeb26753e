#include "core/contest/process/runner.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "core/contest/process/interrupt.h"
#include "core/io/output_file.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

namespace fs = std::filesystem;

// An input of two bytes a query can have twenty bytes of answer for each.
constexpr int64_t kLeastOutputLimit = int64_t{64} << 20;
constexpr int64_t kOutputPerInputByte = 10;

bool IsOnPath(const std::string& name) {
  for (const absl::string_view folder :
       absl::StrSplit(absl::NullSafeStringView(std::getenv("PATH")), ':')) {
    if (absl::StartsWith(folder, "/") &&
        access(absl::StrCat(folder, "/", name).c_str(), X_OK) == 0) {
      return true;
    }
  }
  return false;
}

// The program runs in another folder, so words that name files here, as in
// `python3 sol.py`, become absolute.
void Anchor(std::vector<std::string>& command) {
  for (std::string& word : command) {
    const bool searched = &word == &command.front() &&
                          !absl::StrContains(word, '/') && IsOnPath(word);
    std::error_code error;
    const bool is_path = fs::is_regular_file(word, error) ||
                         (fs::exists(word, error) &&
                          word.find_first_of("./") != std::string::npos);
    if (is_path && !searched && word != "qip.in" && word != "qip.out") {
      word = fs::absolute(word, error);
    }
  }
}

// Also where the program has taken its own permissions away.
void Remove(const fs::path& folder) {
  std::error_code error;
  fs::remove_all(folder, error);
  if (!error) return;
  fs::permissions(folder, fs::perms::owner_all, error);
  for (fs::recursive_directory_iterator entry(folder, error), end;
       !error && entry != end; entry.increment(error)) {
    if (!entry->is_symlink(error))
      fs::permissions(*entry, fs::perms::owner_all, error);
  }
  fs::remove_all(folder, error);
}

// The size of a regular file, or -1.
int64_t SizeOf(const std::string& path) {
  std::error_code error;
  return static_cast<int64_t>(fs::file_size(path, error));
}

[[noreturn]] void Keep(int socket, const Launch& launch,
                       const std::string& scratch) {
  // Out of reach of the terminal's Ctrl-C, and of any signal but SIGKILL.
  setsid();
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, nullptr);
  std::signal(SIGCHLD, SIG_DFL);
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  for (Limits limits = {};
       recv(socket, &limits, sizeof limits, 0) == sizeof limits;) {
    const Execution execution = Execute(launch, limits, socket);
    send(socket, &execution, sizeof execution, MSG_NOSIGNAL);
  }
  Remove(scratch);
  _exit(0);
}

}  // namespace

absl::StatusOr<std::unique_ptr<Runner>> Runner::Create(
    std::vector<std::string> command, double seconds, int64_t memory_bytes) {
  if (command.empty()) return Error("give the program to run after --");
  Anchor(command);
  std::error_code error;
  std::string scratch =
      fs::absolute(TemporaryFolder(), error) / "qipctl-XXXXXX";
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0) {
    return SystemError("cannot start the program");
  }
  std::unique_ptr<Runner> runner(new Runner);
  runner->socket_ = Descriptor(ends[0]);
  const Descriptor other_end(ends[1]);
  if (mkdtemp(scratch.data()) == nullptr) {
    return SystemError("cannot make a scratch folder in ",
                       Printable(TemporaryFolder()));
  }
  runner->scratch_ = scratch;
  runner->launch_ = {std::move(command), scratch + "/work", scratch + "/input",
                     scratch + "/output"};
  runner->limits_ = {seconds, memory_bytes, 0};
  runner->keeper_ = fork();
  if (runner->keeper_ < 0) return SystemError("cannot start the program");
  if (runner->keeper_ == 0) {
    runner->socket_.Close();
    Keep(other_end.get(), runner->launch_, scratch);
  }
  return runner;
}

Runner::~Runner() {
  socket_.Close();
  while (keeper_ > 0 && waitpid(keeper_, nullptr, 0) < 0 && errno == EINTR) {
  }
  if (!scratch_.empty()) Remove(scratch_);
}

absl::StatusOr<Runner::Result> Runner::Run(Source& input) {
  QIP_ASSIGN_OR_RETURN(const int64_t size, LayOut(input));
  Result result = {
      .limits = limits_, .input = launch_.input, .output = launch_.output};
  result.limits.output_bytes =
      std::max(kLeastOutputLimit, kOutputPerInputByte * size);
  QIP_ASSIGN_OR_RETURN(result.execution, Ask(result.limits));
  if (result.execution.start_error != 0) {
    return absl::FailedPreconditionError(absl::StrCat(
        Printable(launch_.command[0]),
        ": cannot run: ", std::strerror(result.execution.start_error)));
  }
  const std::string file = launch_.folder + "/qip.out";
  result.too_much_output = std::max(SizeOf(file), SizeOf(launch_.output)) >
                           result.limits.output_bytes;
  if (SizeOf(file) > 0) result.output = file;
  return result;
}

// Makes two copies of the input, so that the program may spoil qip.in. Returns
// its size.
absl::StatusOr<int64_t> Runner::LayOut(Source& input) const {
  Remove(launch_.folder);
  QIP_RETURN_IF_ERROR(MakeFolder(launch_.folder));
  const auto create = [](const std::string& path) {
    unlink(path.c_str());
    return FileSink(
        Printable(path),
        Descriptor(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600)));
  };
  unlink(launch_.output.c_str());
  FileSink copies[] = {create(launch_.input),
                       create(launch_.folder + "/qip.in")};
  int64_t size = 0;
  char buffer[1 << 16];
  for (Source::Got got; !got.end; size += static_cast<int64_t>(got.size)) {
    if (Interrupted()) return absl::CancelledError();
    QIP_ASSIGN_OR_RETURN(got, input.Read(buffer, sizeof buffer));
    for (FileSink& copy : copies)
      QIP_RETURN_IF_ERROR(copy.Write({buffer, got.size}));
  }
  return size;
}

absl::StatusOr<Execution> Runner::Ask(const Limits& limits) const {
  send(socket_.get(), &limits, sizeof limits, MSG_NOSIGNAL);
  for (pollfd reply = {socket_.get(), POLLIN}; poll(&reply, 1, 50) <= 0;) {
    if (Interrupted()) return absl::CancelledError();
  }
  Execution execution;
  if (recv(socket_.get(), &execution, sizeof execution, 0) !=
      sizeof execution) {
    return absl::FailedPreconditionError(
        "the process that watches the program was ended");
  }
  return execution;
}

}  // namespace qip

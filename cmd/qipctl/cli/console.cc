#include "cmd/qipctl/cli/console.h"

#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "absl/strings/str_cat.h"
#include "core/io/sink.h"

namespace qip {
namespace {

bool IsCapableTerminal(int stream) {
  return isatty(stream) != 0 &&
         absl::NullSafeStringView(std::getenv("TERM")) != "dumb";
}

// Wipes the progress line, if there is one, and writes `text`.
void WriteError(absl::string_view text, bool is_progress) {
  static std::mutex mutex;
  static bool progress_shown = false;
  const std::lock_guard lock(mutex);
  const std::string bytes =
      absl::StrCat(progress_shown ? "\r\x1b[K" : "", text);
  progress_shown = is_progress && !text.empty();
  std::fwrite(bytes.data(), 1, bytes.size(), stderr);
}

}  // namespace

absl::Status Print(absl::string_view text) {
  PrintAside("");
  return StandardOutput().Write(text);
}

void PrintAside(absl::string_view text) { WriteError(text, false); }

void Say(absl::string_view message) {
  PrintAside(absl::StrCat("qipctl: ", message, "\n"));
}

void Report(const absl::Status& error) {
  if (!absl::IsCancelled(error)) Say(error.message());
}

std::string Paint(absl::string_view text, bool good) {
  if (!IsCapableTerminal(STDOUT_FILENO) ||
      !absl::NullSafeStringView(std::getenv("NO_COLOR")).empty()) {
    return std::string(text);
  }
  return absl::StrCat(good ? "\x1b[32m" : "\x1b[31m", text, "\x1b[0m");
}

bool Progress::Wanted() { return IsCapableTerminal(STDERR_FILENO); }

Progress::Progress(std::function<std::string()> describe) {
  if (!Wanted()) return;
  ticker_ = std::thread([this, describe = std::move(describe)] {
    using std::chrono::milliseconds;
    const auto start = std::chrono::steady_clock::now();
    std::unique_lock lock(mutex_);
    for (milliseconds pause(1000);
         !ended_.wait_for(lock, pause, [this] { return done_; });
         pause = milliseconds(200)) {
      const std::string line = describe();
      const auto seconds =
          (std::chrono::steady_clock::now() - start) / std::chrono::seconds(1);
      WriteError(line.empty() ? "" : absl::StrCat("[", seconds, " s] ", line),
                 true);
    }
  });
}

Progress::~Progress() {
  if (!ticker_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    done_ = true;
  }
  ended_.notify_one();
  ticker_.join();
  PrintAside("");
}

}  // namespace qip

// Standard output, standard error, and the progress line that shares them.

#ifndef CMD_QIPCTL_CLI_CONSOLE_H_
#define CMD_QIPCTL_CLI_CONSOLE_H_

#include <condition_variable>
#include <functional>
#include <mutex>
#include <string>
#include <thread>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"

namespace qip {

// A result, to standard output.
absl::Status Print(absl::string_view text);

// Anything else, to standard error.
void PrintAside(absl::string_view text);

// One line on standard error, after "qipctl: ".
void Say(absl::string_view message);

// Says an error, unless it is only that a pipe has closed.
void Report(const absl::Status& error);

// `text` in green or red, if standard output is a terminal that wants colour.
std::string Paint(absl::string_view text, bool good);

// While it lives, and once a second has passed, keeps a line on standard error
// up to date if that is a terminal.
class Progress {
 public:
  // `describe` is called from another thread. It may return "" for no line.
  explicit Progress(std::function<std::string()> describe);
  explicit Progress(const std::string& line)
      : Progress([line] { return line; }) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  static bool Wanted();

 private:
  std::mutex mutex_;
  std::condition_variable ended_;
  bool done_ = false;
  std::thread ticker_;
};

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_CONSOLE_H_

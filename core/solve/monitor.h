// What the solve loop tells a watcher: how far it is, and where the time went.
// Any thread may call any method.

#ifndef CORE_SOLVE_MONITOR_H_
#define CORE_SOLVE_MONITOR_H_

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <vector>

#include "absl/strings/string_view.h"

namespace qip {

enum class Stage { kRead, kParse, kLoad, kSolve, kAnswer, kWrite, kWait };
inline constexpr std::array<absl::string_view, 7> kStageNames = {
    "read", "parse", "load", "solve", "answer", "write", "wait"};

struct Monitor {
  // The cases that one strategy took.
  struct Share {
    static constexpr size_t kListed = 64;

    int64_t cases = 0;
    std::vector<int64_t> first_cases;  // The kListed lowest numbers, in order.
  };

  void NoteCase(absl::string_view strategy, int64_t number) {
    const std::lock_guard lock(mutex);
    Share& share = shares[strategy];
    ++share.cases;
    auto& first = share.first_cases;
    first.insert(std::ranges::upper_bound(first, number), number);
    if (first.size() > Share::kListed) first.pop_back();
  }

  std::atomic<int64_t> bytes_read = 0;
  std::atomic<int64_t> queries = 0;
  std::atomic<int64_t> current_case = 0;
  std::atomic<double> share_of_case = 0;
  // Summed over the threads, by Stage.
  std::array<std::atomic<int64_t>, kStageNames.size()> nanoseconds = {};

  std::mutex mutex;
  std::map<absl::string_view, Share> shares;
};

// Books one thread's time to stages. With no monitor it does nothing.
class Stopwatch {
 public:
  explicit Stopwatch(Monitor* monitor) : monitor_(monitor) {
    if (monitor_ != nullptr) since_ = std::chrono::steady_clock::now();
  }

  // The time since the last call went to `stage`.
  void Book(Stage stage) {
    if (monitor_ == nullptr) return;
    const auto now = std::chrono::steady_clock::now();
    monitor_->nanoseconds[static_cast<int>(stage)] += (now - since_).count();
    since_ = now;
  }

 private:
  Monitor* monitor_;
  std::chrono::steady_clock::time_point since_;
};

}  // namespace qip

#endif  // CORE_SOLVE_MONITOR_H_

// Lets numbered jobs through a stage one at a time, in order.

#ifndef CORE_PARALLEL_TURNSTILE_H_
#define CORE_PARALLEL_TURNSTILE_H_

#include <atomic>
#include <cassert>
#include <cstdint>

#include "core/parallel/threads.h"

namespace qip {

class alignas(64) Turnstile {
 public:
  // Waits until all the jobs before `job` have left, and sees what they wrote.
  // Jobs count from 0, and each must pass. It may be called again before
  // Leave().
  void Enter(int64_t job) {
    assert(job >= turn_);
    WaitUntil([&] { return turn_ == job; });
  }

  void Leave() {
    ++turn_;
    Notify();
  }

 private:
  std::atomic<int64_t> turn_ = 0;
};

}  // namespace qip

#endif  // CORE_PARALLEL_TURNSTILE_H_

// Lets numbered jobs through a stage one at a time, in order.

#ifndef CORE_PARALLEL_TURNSTILE_H_
#define CORE_PARALLEL_TURNSTILE_H_

#include <atomic>
#include <cstdint>

#include "core/parallel/spin.h"

namespace qip {

class alignas(64) Turnstile {
 public:
  // Waits until all the jobs before `job` have left. Jobs count from 0, and
  // may wrap round.
  void Enter(uint32_t job) {
    if (turn_.load() == job) return;
    const Spin spin;
    for (uint32_t turn = turn_.load(); turn != job; turn = turn_.load()) {
      if (!spin.Worthwhile()) turn_.wait(turn);
    }
  }

  void Leave() {
    ++turn_;
    turn_.notify_all();
  }

 private:
  std::atomic<uint32_t> turn_ = 0;
};

}  // namespace qip

#endif  // CORE_PARALLEL_TURNSTILE_H_

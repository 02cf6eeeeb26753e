// Lets numbered jobs through a stage one at a time, in order.

#ifndef CORE_WORK_TURNSTILE_H_
#define CORE_WORK_TURNSTILE_H_

#include <atomic>
#include <chrono>
#include <cstdint>

namespace qip {

class alignas(64) Turnstile {
 public:
  // Waits until all the jobs before `job` have left. Jobs count from 0, and
  // may wrap round.
  void Enter(uint32_t job) {
    if (turn_.load() == job) return;
    // A turn usually comes sooner than a sleeping thread could be woken.
    const auto give_up =
        std::chrono::steady_clock::now() + std::chrono::microseconds(300);
    for (uint32_t turn = turn_.load(); turn != job; turn = turn_.load()) {
      if (std::chrono::steady_clock::now() > give_up) turn_.wait(turn);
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

#endif  // CORE_WORK_TURNSTILE_H_

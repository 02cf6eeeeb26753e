// Most waits between threads are over sooner than a sleeper could be woken, so
// a thread first spins for a moment.

#ifndef CORE_PARALLEL_SPIN_H_
#define CORE_PARALLEL_SPIN_H_

#include <chrono>

namespace qip {

class Spin {
 public:
  // Pauses briefly. Returns false once it is time to sleep instead.
  bool Worthwhile() const {
#ifdef __x86_64__
    // The other thread may share this core.
    for (int i = 0; i < 8; ++i) __builtin_ia32_pause();
#endif
    return Clock::now() - start_ < std::chrono::microseconds(500);
  }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point start_ = Clock::now();
};

}  // namespace qip

#endif  // CORE_PARALLEL_SPIN_H_

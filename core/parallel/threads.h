// All parallel work goes through one pool of *helpers*. They are started when
// first wanted and stay until the process ends, so the process never has more
// threads than the largest count that any one call has asked for.
//
// Work is offered, never assigned: the thread that offers it does it too, and
// whoever is free joins in. A thread that waits in WaitUntil() is free for work
// that is nested more deeply than its own. Such work cannot be waiting for it,
// so lending a hand never deadlocks.
//
// Work must not throw, nor rely on how many threads join it. Once it has
// returned on any thread, no other begins it.

#ifndef CORE_PARALLEL_THREADS_H_
#define CORE_PARALLEL_THREADS_H_

#include <algorithm>
#include <functional>
#include <memory>

#include "absl/functional/function_ref.h"

namespace qip {

// Output is written in order, so more threads than this only cost memory.
inline constexpr int kMaxThreads = 8;

// The cores that this process may use, by its affinity and its CPU quota, up to
// kMaxThreads. The first call reads a few files.
int UsableCores();

// How many threads to use for a user who allows `most`, or with 0 has not said.
inline int CapThreads(int most) {
  return most > 0 ? std::min(most, kMaxThreads) : UsableCores();
}

// Calls `work` on this thread and on up to `count` - 1 others, and waits for
// those that have begun it.
void RunOnThreads(int count, absl::FunctionRef<void()> work);

// While it lives, up to `helpers` other threads may each begin `work`. Nobody
// waits for them, so `work` must own all that it may yet touch.
class Offer {
 public:
  struct Job;

  Offer(int helpers, std::function<void()> work);
  Offer(const Offer&) = delete;
  Offer& operator=(const Offer&) = delete;
  ~Offer();

  // Ends the offer early, and waits for those that took it up.
  void Join();

 private:
  std::shared_ptr<Job> job_;
};

// Returns once `done` has returned true. Whoever makes it so must then call
// Notify(), and `done` must read what it depends on atomically.
void WaitUntil(absl::FunctionRef<bool()> done);
void Notify();

}  // namespace qip

#endif  // CORE_PARALLEL_THREADS_H_

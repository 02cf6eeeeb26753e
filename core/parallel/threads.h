// Running one function on several threads.

#ifndef CORE_PARALLEL_THREADS_H_
#define CORE_PARALLEL_THREADS_H_

#include "absl/functional/function_ref.h"

namespace qip {

// Output is written in order, so more threads than this only cost memory.
inline constexpr int kMaxThreads = 8;

// The cores that this process may use, by its affinity and its CPU quota, up to
// kMaxThreads.
int UsableCores();

// Calls `work` on up to `count` threads, this one among them, and waits for
// all. There are fewer if the system refuses more, so `work` must not rely on
// their number.
void RunOnThreads(int count, absl::FunctionRef<void()> work);

}  // namespace qip

#endif  // CORE_PARALLEL_THREADS_H_

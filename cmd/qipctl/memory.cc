// Tunes the allocator for large cases. That is no library's business, so this
// file is part of our own binary alone. Sanitizers bring their own allocator.

#ifndef QIPCTL_SANITIZE

#include <malloc.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <new>

#include "core/kernels/arena.h"
#include "core/parallel/threads.h"

namespace {

constexpr size_t kLargeArray = size_t{128} << 10;
constexpr int kHeapStep = 16 << 20;

[[gnu::constructor]] void TuneAllocator() {
  // Threads that share an arena put each other to sleep. But each further arena
  // reserves 64 MB of address space, which `ulimit -v` counts.
  rlimit space = {};
  getrlimit(RLIMIT_AS, &space);
  mallopt(M_ARENA_MAX, static_cast<int>(std::clamp<rlim_t>(
                           space.rlim_cur >> 29, 1, qip::kMaxThreads)));
  // The heap grows in steps that huge pages can fill.
  mallopt(M_TOP_PAD, kHeapStep);
  // Memory that is given back must be faulted in again.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
}

}  // namespace

// The arrays of a large case are read at random, and want huge pages.
void* operator new(size_t bytes) {
  void* const memory = std::malloc(bytes);
  if (memory == nullptr) {
    if (const std::new_handler give_up = std::get_new_handler()) give_up();
    throw std::bad_alloc();
  }
  if (bytes >= kLargeArray) {
    // The advice must come before the first touch, so it covers what comes
    // next.
    qip::AdviseHugePages(memory, bytes + kHeapStep);
  }
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, size_t) noexcept { std::free(memory); }

#endif

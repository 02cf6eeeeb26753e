#include "cmd/qipctl/memory.h"

#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <new>

#include "cmd/qipctl/cli/command.h"
#include "core/kernels/arena.h"
#include "core/parallel/threads.h"

namespace qip {
namespace {

constexpr size_t kLargeArray = size_t{128} << 10;

constexpr int kHeapStep = 16 << 20;

[[noreturn]] void OutOfMemory() {
  std::fputs("qipctl: out of memory\n", stderr);
  _exit(static_cast<int>(Exit::kTrouble));
}

}  // namespace

void SetUpMemory() {
  std::set_new_handler(OutOfMemory);
  // Threads that share an arena put each other to sleep. But each further arena
  // reserves 64 MB of address space, which `ulimit -v` counts.
  rlimit space = {};
  getrlimit(RLIMIT_AS, &space);
  mallopt(M_ARENA_MAX, static_cast<int>(std::clamp<rlim_t>(space.rlim_cur >> 29,
                                                           1, kMaxThreads)));
  // The heap grows in steps that huge pages can fill.
  mallopt(M_TOP_PAD, kHeapStep);
  // Memory that is given back must be faulted in again.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
}

}  // namespace qip

// Sanitizers bring their own.
#ifndef QIPCTL_SANITIZE

// The arrays of a large case are read at random, and want huge pages.
void* operator new(size_t bytes) {
  void* const memory = std::malloc(bytes);
  if (memory == nullptr) qip::OutOfMemory();
  if (bytes >= qip::kLargeArray) {
    // The advice must come before the first touch, so it covers what comes
    // next.
    qip::AdviseHugePages(memory, bytes + qip::kHeapStep);
  }
  return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, size_t) noexcept { std::free(memory); }

#endif

#include "core/work/arena.h"

#include <sys/mman.h>

#include <cstdint>
#include <new>

#include "core/kernels/kernels.h"

namespace qip {
namespace {

char* AlignUp(void* memory, size_t to) {
  return static_cast<char*>(memory) + -reinterpret_cast<uintptr_t>(memory) % to;
}

}  // namespace

void AdviseHugePages(void* memory, size_t bytes) {
  char* const first = AlignUp(memory, kHugePageBytes);
  const ptrdiff_t length = static_cast<char*>(memory) + bytes - first;
  if (length < static_cast<ptrdiff_t>(kHugePageBytes)) return;
  madvise(first, length / kHugePageBytes * kHugePageBytes, MADV_HUGEPAGE);
}

Arena::Arena(bool huge)
    : mapping_(mmap(nullptr, 2 * kHugePageBytes, PROT_READ | PROT_WRITE,
                    MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)),
      next_(AlignUp(mapping_, kHugePageBytes)),
      end_(next_ + kHugePageBytes) {
  if (mapping_ == MAP_FAILED) throw std::bad_alloc();
  madvise(next_, kHugePageBytes, huge ? MADV_HUGEPAGE : MADV_NOHUGEPAGE);
}

Arena::~Arena() { munmap(mapping_, 2 * kHugePageBytes); }

void* Arena::TakeBytes(size_t bytes) {
  char* const array = AlignUp(next_ + kKernelSlack, 64);
  next_ = array + bytes + kKernelSlack;
  if (next_ > end_) throw std::bad_alloc();
  return array;
}

}  // namespace qip

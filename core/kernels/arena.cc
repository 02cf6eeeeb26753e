#include "core/kernels/arena.h"

#include <sys/mman.h>

#include <cstdint>
#include <mutex>

#include "core/kernels/kernels.h"

namespace qip {
namespace {

char* AlignUp(void* memory) {
  return static_cast<char*>(memory) +
         -reinterpret_cast<uintptr_t>(memory) % kHugePageBytes;
}

// Pages are kept for the next arena: unmapping one interrupts every thread.
class PagePool {
 public:
  // Returns null if there is no address space.
  char* Take() {
    if (const std::lock_guard lock(mutex_); !free_.empty()) {
      char* const page = free_.back();
      free_.pop_back();
      return page;
    }
    void* const mapping =
        mmap(nullptr, 2 * kHugePageBytes, PROT_READ | PROT_WRITE,
             MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping == MAP_FAILED) return nullptr;
    AdviseHugePages(AlignUp(mapping), kHugePageBytes);
    return AlignUp(mapping);
  }

  void Give(char* page) {
    const std::lock_guard lock(mutex_);
    free_.push_back(page);
  }

 private:
  std::mutex mutex_;
  std::vector<char*> free_;
};

PagePool& Pool() {
  static auto* const pool = new PagePool;
  return *pool;
}

}  // namespace

void AdviseHugePages(void* memory, size_t bytes) {
  char* const first = AlignUp(static_cast<char*>(memory) + 1) - kHugePageBytes;
  char* const last = AlignUp(static_cast<char*>(memory) + bytes);
  madvise(first, last - first, MADV_HUGEPAGE);
}

Arena::Arena(bool huge) : page_(huge ? Pool().Take() : nullptr) {}

Arena::~Arena() {
  if (page_ != nullptr) Pool().Give(page_);
}

void* Arena::TakeBytes(size_t bytes) {
  const size_t padded = (bytes + 63) / 64 * 64 + 2 * kKernelSlack;
  if (page_ != nullptr && used_ + padded <= kHugePageBytes) {
    used_ += padded;
    return page_ + used_ - padded + kKernelSlack;
  }
  others_.push_back(std::make_unique_for_overwrite<char[]>(padded));
  return others_.back().get() + kKernelSlack;
}

}  // namespace qip

// Buffers that cost few page faults. At contest size, faulting in a megabyte
// page by page takes longer than parsing ten.

#ifndef CORE_KERNELS_ARENA_H_
#define CORE_KERNELS_ARENA_H_

#include <cstddef>
#include <memory>
#include <vector>

namespace qip {

inline constexpr size_t kHugePageBytes = size_t{2} << 20;

// Asks for huge pages behind some memory, and so behind what shares them.
void AdviseHugePages(void* memory, size_t bytes);

// Hands out uninitialised arrays that live as long as it does.
class Arena {
 public:
  // With `huge`, they come from one huge page while that has room. It is
  // cleared all at once, which does not pay for a small file.
  explicit Arena(bool huge);
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  // The array has kKernelSlack at both ends.
  template <typename T>
  T* Take(size_t count) {
    return static_cast<T*>(TakeBytes(count * sizeof(T)));
  }

 private:
  void* TakeBytes(size_t bytes);

  char* page_;
  size_t used_ = 0;
  std::vector<std::unique_ptr<char[]>> others_;
};

}  // namespace qip

#endif  // CORE_KERNELS_ARENA_H_

// The versions of the kernels, for kernels.cc to choose from.

#ifndef CORE_KERNELS_VERSIONS_H_
#define CORE_KERNELS_VERSIONS_H_

#include <cstddef>
#include <cstdint>

#include "core/kernels/kernels.h"

namespace qip {

extern const Kernels kPortableKernels;
extern const Kernels kAvx2Kernels;    // On x86-64 only.
extern const Kernels kAvx512Kernels;  // Likewise.

// The vector versions of `format` fit a number and its newline in 16 bytes, and
// leave numbers from this one on to the portable version.
inline constexpr int64_t kWideNumber = 1'000'000'000'000'000;

// Follows the rules of plain text through blocks of 64 bytes, given as one bit
// for each byte.
class PlainText {
 public:
  // Returns the bytes that follow the last digit of a number.
  uint64_t Next(uint64_t present, uint64_t digits, uint64_t blanks,
                uint64_t returns, uint64_t newlines) {
    const uint64_t ends = (digits << 1 | digits_ >> 63) & ~digits;
    const uint64_t line_starts = newlines << 1 | newlines_ >> 63;
    const uint64_t after_returns = returns << 1 | returns_ >> 63;
    faults_ |=
        present & (~(digits | blanks | returns | newlines) |
                   (line_starts & ~digits) | (after_returns & ~newlines));
    digits_ = digits;
    returns_ = returns;
    newlines_ = newlines;
    return ends;
  }

  bool ok() const { return faults_ == 0; }

 private:
  uint64_t faults_ = 0;
  uint64_t digits_ = 0;
  uint64_t returns_ = 0;
  uint64_t newlines_ = ~uint64_t{0};
};

// One bit for each of the first `count` of 64 places.
inline uint64_t FirstBits(size_t count) {
  return count >= 64 ? ~uint64_t{0} : (uint64_t{1} << count) - 1;
}

}  // namespace qip

#endif  // CORE_KERNELS_VERSIONS_H_

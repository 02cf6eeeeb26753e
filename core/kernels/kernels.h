// The three loops that take nearly all the time at contest size, once for each
// kind of processor. All versions give the same results; portable.cc is the
// plainest statement of what they are.

#ifndef CORE_KERNELS_KERNELS_H_
#define CORE_KERNELS_KERNELS_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace qip {

// A kernel works in whole vectors, so it may touch this many bytes beyond
// either end of any array that it is given. Their content does not matter.
inline constexpr size_t kKernelSlack = 256;

// The longest text that `scan` takes in one call.
inline constexpr size_t kMaxScanBytes = 4096;

// The most bytes that `format` writes for one number, its newline included.
inline constexpr size_t kMaxFormattedBytes = 20;

// `evaluate` works in doubles, which is exact while every W is below this.
inline constexpr int64_t kEvaluateLimit = int64_t{1} << 52;

struct Scanned {
  size_t numbers = 0;
  size_t lines = 0;
  uint64_t largest = 0;

  bool operator==(const Scanned&) const = default;
};

// A candidate as a function of the query: W = base + sum of counts[i] * v[i].
template <typename Number>
struct Plane {
  Number base;
  Number counts[3];
};

struct Kernels {
  absl::string_view name;

  // Parses plain text into `values`, and sets starts[i] to 1 if values[i] is
  // first on its line, else to 0. Returns nothing if the text is not plain:
  // lines that start with a digit, hold numbers of up to 15 digits between
  // spaces or tabs, and end with LF or CRLF. `text` must end with LF.
  std::optional<Scanned> (*scan)(absl::string_view text, uint64_t* values,
                                 uint8_t* starts);

  // Writes the largest W over `planes` for each of `count` queries, which
  // stand one after the other with `width` (1 to 3) weights each.
  void (*evaluate)(absl::Span<const Plane<double>> planes, int width,
                   const uint64_t* weights, size_t count, int64_t* best);

  // Writes numbers, none negative, one to a line. Returns the end.
  char* (*format)(absl::Span<const int64_t> numbers, char* out);
};

// Those that this processor can run, the fastest first.
std::vector<const Kernels*> AvailableKernels();

// The fastest, or those that the environment variable QIPCTL_KERNELS names.
const Kernels& ActiveKernels();

// Fails if QIPCTL_KERNELS names kernels that are not available.
absl::Status CheckKernelChoice();

}  // namespace qip

#endif  // CORE_KERNELS_KERNELS_H_

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "core/kernels/versions.h"

namespace qip {
namespace {

bool IsDigit(char c) { return c >= '0' && c <= '9'; }

std::optional<Scanned> Scan(absl::string_view text, uint64_t* values,
                            uint8_t* starts) {
  Scanned scanned;
  bool line_start = true;
  for (const char* at = text.begin(); at != text.end();) {
    const char* const first = at;
    uint64_t value = 0;
    for (; IsDigit(*at); ++at) value = value * 10 + (*at - '0');
    if (at == first || at - first > 15) return std::nullopt;
    values[scanned.numbers] = value;
    starts[scanned.numbers++] = line_start ? 1 : 0;
    scanned.largest = std::max(scanned.largest, value);

    while (*at == ' ' || *at == '\t') ++at;
    if (*at == '\r' && at[1] == '\n') ++at;
    line_start = *at == '\n';
    if (line_start) {
      ++at;
      ++scanned.lines;
    }
  }
  return scanned;
}

void Evaluate(absl::Span<const Plane<double>> planes, int width,
              const uint64_t* weights, size_t count, int64_t* best) {
  for (size_t i = 0; i < count; ++i, weights += width) {
    double v[3] = {};
    std::copy_n(weights, width, v);
    double most = 0;
    for (const auto& [base, c] : planes) {
      most = std::max(most, base + c[0] * v[0] + c[1] * v[1] + c[2] * v[2]);
    }
    best[i] = static_cast<int64_t>(most);
  }
}

char* Format(absl::Span<const int64_t> numbers, char* out) {
  for (const int64_t number : numbers) {
    out = std::to_chars(out, out + kMaxFormattedBytes, number).ptr;
    *out++ = '\n';
  }
  return out;
}

}  // namespace

constexpr Kernels kPortableKernels = {"portable", Scan, Evaluate, Format};

}  // namespace qip

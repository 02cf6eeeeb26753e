// The kernels for AVX2: four numbers a step.

#ifdef __x86_64__

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "core/kernels/versions.h"

#define QIP_AVX2 [[gnu::target("avx2,fma,bmi,popcnt")]]

namespace qip {
namespace {

QIP_AVX2 __m256i Load(const void* from) {
  return _mm256_loadu_si256(static_cast<const __m256i_u*>(from));
}
QIP_AVX2 void Store(void* to, __m256i x) {
  _mm256_storeu_si256(static_cast<__m256i_u*>(to), x);
}
QIP_AVX2 __m256i Each8(char value) { return _mm256_set1_epi8(value); }
QIP_AVX2 __m256i Each64(int64_t value) { return _mm256_set1_epi64x(value); }

// One bit for each of 64 bytes that lies in [low, high].
QIP_AVX2 inline uint64_t Between(const char* block, char low, char high) {
  uint64_t bits = 0;
#pragma GCC unroll 2
  for (const int half : {0, 32}) {
    const __m256i bytes = Load(block + half);
    const __m256i hits = low == high
                             ? _mm256_cmpeq_epi8(bytes, Each8(low))
                             : _mm256_cmpgt_epi8(bytes, Each8(low - 1)) &
                                   _mm256_cmpgt_epi8(Each8(high + 1), bytes);
    bits |= uint64_t{static_cast<uint32_t>(_mm256_movemask_epi8(hits))} << half;
  }
  return bits;
}

// Lists where the numbers of a plain text end.
QIP_AVX2 std::optional<Scanned> FindEnds(absl::string_view text,
                                         uint16_t* places) {
  Scanned scanned;
  PlainText plain;
  for (size_t at = 0; at < text.size(); at += 64) {
    const char* const block = text.data() + at;
    const uint64_t present = FirstBits(text.size() - at);
    const uint64_t newlines = Between(block, '\n', '\n') & present;
    uint64_t ends =
        plain.Next(present, Between(block, '0', '9') & present,
                   Between(block, ' ', ' ') | Between(block, '\t', '\t'),
                   Between(block, '\r', '\r'), newlines);
    uint16_t* place = places + scanned.numbers;
    scanned.numbers += std::popcount(ends);
    scanned.lines += std::popcount(newlines);
    // Eight at a time, wanted or not, so that the branch is predictable.
    do {
#pragma GCC unroll 8
      for (int i = 0; i < 8; ++i, ends &= ends - 1) {
        *place++ = static_cast<uint16_t>(at + _tzcnt_u64(ends));
      }
    } while (ends != 0);
  }
  if (!plain.ok()) return std::nullopt;
  return scanned;
}

// The 16 bytes before each of two places, read backwards.
QIP_AVX2 __m256i Backwards(const char* first, const char* second) {
  const __m128i order =
      _mm_set_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  return _mm256_shuffle_epi8(
      _mm256_loadu2_m128i(reinterpret_cast<const __m128i_u*>(second - 16),
                          reinterpret_cast<const __m128i_u*>(first - 16)),
      _mm256_set_m128i(order, order));
}

// Of all plain bytes only digits have bit 4 set; this marks the others.
QIP_AVX2 __m256i NonDigits(__m256i bytes) { return ~bytes & Each8(0x10); }

// The value of the digits, lowest first, before a lane's first mark.
QIP_AVX2 __m256i LeadingValue(__m256i bytes, __m256i marks) {
  const __m256i digits =
      _mm256_subs_epu8(bytes, Each8('0')) & (marks - 1) & ~marks;
  const __m256i twos = _mm256_maddubs_epi16(digits, _mm256_set1_epi16(0x0A01));
  const __m256i fours = _mm256_madd_epi16(twos, _mm256_set1_epi32(0x640001));
  return (fours & 0xFFFF) +
         _mm256_mul_epu32(_mm256_srli_epi64(fours, 32), Each64(10'000));
}

QIP_AVX2 std::optional<Scanned> Scan(absl::string_view text, uint64_t* values,
                                     uint8_t* starts) {
  // A number is read backwards until a byte stops it, so the first needs an LF
  // before it. The copy stays in the first-level cache.
  alignas(32) char copy[32 + kMaxScanBytes + 64];
  char* const padded = copy + 32;
  std::memset(copy, '\n', 32);
  std::memcpy(padded, text.data(), text.size());
  uint16_t places[kMaxScanBytes / 2 + 8];
  std::optional<Scanned> scanned = FindEnds(text, places);
  if (!scanned) return std::nullopt;
  std::fill_n(places + scanned->numbers, 3, 0);

  __m256i largest = _mm256_setzero_si256();
  __m256i too_long = _mm256_setzero_si256();
  for (size_t i = 0; i < scanned->numbers; i += 4) {
    const __m256i even = Backwards(padded + places[i], padded + places[i + 2]);
    const __m256i odd =
        Backwards(padded + places[i + 1], padded + places[i + 3]);
    const __m256i low = _mm256_unpacklo_epi64(even, odd);
    const __m256i high = _mm256_unpackhi_epi64(even, odd);
    const __m256i is_long = NonDigits(low) == 0;
    const __m256i value =
        LeadingValue(low, NonDigits(low)) +
        _mm256_mul_epu32(LeadingValue(high, NonDigits(high)) & is_long,
                         Each64(100'000'000));
    Store(values + i, value);
    largest = value > largest ? value : largest;

    // Of the bytes that may stand before a number, only LF has bit 1 set.
    const __m256i front = _mm256_blendv_epi8(low, high, is_long);
    const __m256i marks = NonDigits(front);
    const __m256i first = (front & _mm256_srli_epi64(marks & -marks, 3)) != 0;
    const uint32_t bits = _mm256_movemask_pd(_mm256_castsi256_pd(first));
    const uint32_t bytes = bits * 0x204081 & 0x01010101;
    std::memcpy(starts + i, &bytes, sizeof bytes);
    too_long |= marks == 0;
  }
  if (_mm256_movemask_epi8(too_long) != 0) return std::nullopt;
  scanned->largest = std::max({largest[0], largest[1], largest[2], largest[3]});
  return scanned;
}

// An integer below 2^52 is the low bits of the double that is 2^52 greater.
constexpr double kShift = kEvaluateLimit;
constexpr int64_t kShiftBits = std::bit_cast<int64_t>(kShift);

QIP_AVX2 __m256d ToDouble(__m256i x) {
  return _mm256_castsi256_pd(x | kShiftBits) - kShift;
}
QIP_AVX2 __m256i ToInteger(__m256d x) {
  return _mm256_castpd_si256(x + kShift) ^ kShiftBits;
}

// Weight j of four queries.
template <int width, int j>
QIP_AVX2 __m256d Column(const uint64_t* weights) {
  const __m256i a = Load(weights);
  const __m256i b = Load(weights + 4);
  if constexpr (width == 1) return ToDouble(a);
  if constexpr (width == 2) {
    return ToDouble(
        __builtin_shufflevector(a, b, j, j + 2, j + 4, (j + 6) % 8));
  }
  const __m256i front = __builtin_shufflevector(a, b, j, j + 3, (j + 6) % 8, 0);
  return ToDouble(__builtin_shufflevector(front, Load(weights + 8), 0, 1,
                                          j < 2 ? 2 : 4, j + 5));
}

template <int width>
QIP_AVX2 void EvaluateWidth(absl::Span<const Plane<double>> planes,
                            const uint64_t* weights, size_t count,
                            int64_t* best) {
  for (size_t i = 0; i < count; i += 4, weights += size_t{4} * width) {
    const __m256d v[] = {Column<width, 0>(weights), Column<width, 1>(weights),
                         Column<width, 2>(weights)};
    __m256d most = _mm256_setzero_pd();
    for (const auto& [base, counts] : planes) {
      __m256d w = _mm256_set1_pd(base);
#pragma GCC unroll 3
      for (int j = 0; j < width; ++j) {
        w = _mm256_fmadd_pd(_mm256_set1_pd(counts[j]), v[j], w);
      }
      most = _mm256_max_pd(most, w);
    }
    Store(best + i, ToInteger(most));
  }
}

void Evaluate(absl::Span<const Plane<double>> planes, int width,
              const uint64_t* weights, size_t count, int64_t* best) {
  constexpr std::array kByWidth = {EvaluateWidth<1>, EvaluateWidth<2>,
                                   EvaluateWidth<3>};
  kByWidth[width - 1](planes, weights, count, best);
}

// The eight decimal digits of each lane, one to a byte, the highest first.
// Each step splits every field in two, dividing by multiplication.
QIP_AVX2 __m256i Digits(__m256i x) {
  const __m256i by_10000 =
      _mm256_srli_epi64(_mm256_mul_epu32(x, Each64(109'951'163)), 40);
  x = by_10000 | (x - _mm256_mul_epu32(by_10000, Each64(10'000))) << 32;
  const __m256i by_100 =
      _mm256_srli_epi16(_mm256_mulhi_epu16(x, _mm256_set1_epi16(5243)), 3);
  x = by_100 | (x - _mm256_mullo_epi16(by_100, _mm256_set1_epi16(100))) << 16;
  const __m256i by_10 = _mm256_mulhi_epu16(x, _mm256_set1_epi16(6554));
  return by_10 | (x - _mm256_mullo_epi16(by_10, _mm256_set1_epi16(10))) << 8;
}

// Writes one line, given as 15 digits and a zero.
QIP_AVX2 char* PutLine(__m128i digits, char* out) {
  const __m128i order =
      _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const __m128i text =
      digits | _mm_set_epi64x(0x0A30303030303030, 0x3030303030303030);
  const uint32_t zeros = _tzcnt_u32(
      _mm_movemask_epi8(_mm_cmpgt_epi8(digits, _mm_setzero_si128())) | 1 << 14);
  const __m128i shift = _mm_set1_epi8(static_cast<char>(zeros));
  _mm_storeu_si128(reinterpret_cast<__m128i_u*>(out),
                   _mm_shuffle_epi8(text, _mm_add_epi8(order, shift)));
  return out + 16 - zeros;
}

QIP_AVX2 char* Format(absl::Span<const int64_t> numbers, char* out) {
  __m256i halves[64];
  while (numbers.size() >= 4) {
    const size_t steps = std::min(numbers.size() / 4, std::size(halves) / 2);
    const absl::Span<const int64_t> batch = numbers.first(4 * steps);
    numbers.remove_prefix(batch.size());
    __m256i wide = _mm256_setzero_si256();
    for (size_t i = 0; i < steps; ++i) {
      const __m256i x = Load(&batch[4 * i]);
      wide |= x >= kWideNumber;
      // The half keeps the quotient further from an integer than rounding errs.
      const __m256i top =
          ToInteger(_mm256_floor_pd((ToDouble(x) + 0.5) * 1e-7));
      halves[2 * i] = top;
      halves[2 * i + 1] = _mm256_mul_epu32(
          x - _mm256_mul_epu32(top, Each64(10'000'000)), Each64(10));
    }
    if (_mm256_movemask_epi8(wide) != 0) {
      out = kPortableKernels.format(batch, out);
      continue;
    }
    for (size_t i = 0; i < 2 * steps; ++i) halves[i] = Digits(halves[i]);
    for (size_t i = 0; i < 2 * steps; i += 2) {
      const __m256i even = _mm256_unpacklo_epi64(halves[i], halves[i + 1]);
      const __m256i odd = _mm256_unpackhi_epi64(halves[i], halves[i + 1]);
      out = PutLine(_mm256_castsi256_si128(even), out);
      out = PutLine(_mm256_castsi256_si128(odd), out);
      out = PutLine(_mm256_extracti128_si256(even, 1), out);
      out = PutLine(_mm256_extracti128_si256(odd, 1), out);
    }
  }
  return kPortableKernels.format(numbers, out);
}

}  // namespace

constexpr Kernels kAvx2Kernels = {"avx2", Scan, Evaluate, Format};

}  // namespace qip

#endif  // __x86_64__

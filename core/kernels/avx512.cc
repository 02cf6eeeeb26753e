// The kernels for AVX-512 with VBMI2: eight numbers a step. Long computations
// are cut into passes, so that the processor can overlap many steps of each.

#ifdef __x86_64__

// GCC 12 warns of the undefined vectors inside its own intrinsics.
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuninitialized"
#endif

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "core/kernels/versions.h"

#define QIP_AVX512                                             \
  [[gnu::target(                                               \
      "avx512bw,avx512dq,avx512vl,avx512vbmi,avx512vbmi2,bmi," \
      "popcnt")]]

namespace qip {
namespace {

template <typename Rule>
constexpr std::array<uint8_t, 64> Bytes(Rule rule) {
  std::array<uint8_t, 64> bytes = {};
  for (int i = 0; i < 64; ++i) bytes[i] = static_cast<uint8_t>(rule(i));
  return bytes;
}

// Bytes are numbered through the previous block and then the current one.
constexpr auto kPlaces = Bytes([](int i) { return 64 + i; });
// A blank equals the entry for its low four bits, and no other byte does.
constexpr auto kBlanks =
    Bytes([](int i) { return i % 16 == '\t' ? '\t' : ' '; });
constexpr auto kLaneOfByte = Bytes([](int i) { return i / 8; });

QIP_AVX512 __m512i Load(const void* from) { return _mm512_loadu_si512(from); }
QIP_AVX512 void Store(void* to, __m512i x) { _mm512_storeu_si512(to, x); }
QIP_AVX512 __m512i Each8(char value) { return _mm512_set1_epi8(value); }
QIP_AVX512 __m512i Each64(int64_t value) { return _mm512_set1_epi64(value); }

// Each lane holds eight bytes read backwards from the end of a number. Of all
// plain bytes only digits have bit 4 set; this marks the others.
QIP_AVX512 __m512i NonDigits(__m512i bytes) { return ~bytes & Each8(0x10); }

// The value of the digits before a lane's first mark.
QIP_AVX512 __m512i LeadingValue(__m512i bytes, __m512i marks) {
  const __m512i digits =
      _mm512_subs_epu8(bytes, Each8('0')) & (marks - 1) & ~marks;
  const __m512i twos = _mm512_maddubs_epi16(digits, _mm512_set1_epi16(0x0A01));
  const __m512i fours = _mm512_madd_epi16(twos, _mm512_set1_epi32(0x640001));
  return (fours & 0xFFFF) +
         _mm512_mul_epu32(_mm512_srli_epi64(fours, 32), Each64(10'000));
}

// Checks that the text is plain, and for each number stores the last eight
// bytes and the eight before those, backwards.
QIP_AVX512 std::optional<Scanned> Gather(absl::string_view text, uint64_t* lows,
                                         uint64_t* highs) {
  Scanned scanned;
  PlainText plain;
  __m512i previous = Each8('\n');
  for (size_t at = 0; at < text.size(); at += 64) {
    const uint64_t present = FirstBits(text.size() - at);
    const __m512i block = Load(text.data() + at);
    const uint64_t newlines =
        _mm512_cmpeq_epi8_mask(block, Each8('\n')) & present;
    const uint64_t digits =
        _mm512_cmplt_epu8_mask(_mm512_sub_epi8(block, Each8('0')), Each8(10));
    const uint64_t ends =
        plain.Next(present, digits & present,
                   _mm512_cmpeq_epi8_mask(
                       block, _mm512_shuffle_epi8(Load(&kBlanks), block)),
                   _mm512_cmpeq_epi8_mask(block, Each8('\r')), newlines);
    const __m512i places = _mm512_maskz_compress_epi8(ends, Load(&kPlaces));
    size_t number = scanned.numbers;
    scanned.numbers += std::popcount(ends);
    scanned.lines += std::popcount(newlines);
    __m512i lanes = Load(&kLaneOfByte);
    do {
      const __m512i back = _mm512_sub_epi8(
          _mm512_permutexvar_epi8(lanes, places), Each64(0x0807060504030201));
      const __m512i further = _mm512_sub_epi8(back, Each8(8));
      Store(lows + number, _mm512_permutex2var_epi8(previous, back, block));
      Store(highs + number, _mm512_permutex2var_epi8(previous, further, block));
      lanes = _mm512_add_epi8(lanes, Each8(8));
      number += 8;
    } while (number < scanned.numbers);
    previous = block;
  }
  if (!plain.ok()) return std::nullopt;
  return scanned;
}

QIP_AVX512 std::optional<Scanned> Scan(absl::string_view text, uint64_t* values,
                                       uint8_t* starts) {
  alignas(64) uint64_t highs[kMaxScanBytes / 2 + 8];
  std::optional<Scanned> scanned = Gather(text, values, highs);
  if (!scanned) return std::nullopt;
  const size_t count = scanned->numbers;
  // The spare lanes of the last step read as empty numbers.
  Store(values + count, _mm512_setzero_si512());

  __m512i largest = _mm512_setzero_si512();
  __m512i fewest_marks = Each64(-1);
  for (size_t i = 0; i < count; i += 8) {
    const __m512i low = Load(values + i);
    const __m512i high = Load(highs + i);
    const __mmask8 is_long =
        _mm512_testn_epi64_mask(NonDigits(low), Each8(0x10));
    const __m512i value =
        LeadingValue(low, NonDigits(low)) +
        _mm512_maskz_mul_epu32(is_long, LeadingValue(high, NonDigits(high)),
                               Each64(100'000'000));
    Store(values + i, value);
    largest = _mm512_max_epu64(largest, value);

    // Of the bytes that may stand before a number, only LF has bit 1 set.
    const __m512i front = _mm512_mask_blend_epi64(is_long, low, high);
    const __m512i marks = NonDigits(front);
    const __mmask8 first =
        _mm512_test_epi64_mask(front, _mm512_srli_epi64(marks & -marks, 3));
    _mm_storeu_si64(starts + i, _mm_maskz_set1_epi8(first, 1));
    fewest_marks = _mm512_min_epu64(fewest_marks, marks);
  }
  // With no mark in 16 bytes, a number is too long.
  if (_mm512_testn_epi64_mask(fewest_marks, fewest_marks) != 0) {
    return std::nullopt;
  }
  scanned->largest = _mm512_reduce_max_epu64(largest);
  return scanned;
}

// Weight `column` of eight queries.
template <int width>
QIP_AVX512 __m512d Column(const uint64_t* weights, int column) {
  const __m512i index =
      _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7) * width + column;
  __m512i picked = Load(weights);
  if (width > 1) {
    picked = _mm512_permutex2var_epi64(picked, index, Load(weights + 8));
  }
  if (width > 2) {
    picked = _mm512_mask_permutexvar_epi64(
        picked, _mm512_cmpge_epi64_mask(index, Each64(16)), index,
        Load(weights + 16));
  }
  return _mm512_cvtepi64_pd(picked);
}

template <int width>
QIP_AVX512 void EvaluateWidth(absl::Span<const Plane<double>> planes,
                              const uint64_t* weights, size_t count,
                              int64_t* best) {
  for (size_t i = 0; i < count; i += 8) {
    __m512d v[width];
#pragma GCC unroll 3
    for (int j = 0; j < width; ++j)
      v[j] = Column<width>(weights + i * width, j);
    __m512d most = _mm512_setzero_pd();
    for (const auto& [base, counts] : planes) {
      __m512d w = _mm512_set1_pd(base);
#pragma GCC unroll 3
      for (int j = 0; j < width; ++j) {
        w = _mm512_fmadd_pd(_mm512_set1_pd(counts[j]), v[j], w);
      }
      most = _mm512_max_pd(most, w);
    }
    Store(best + i, _mm512_cvttpd_epi64(most));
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
QIP_AVX512 __m512i Digits(__m512i x) {
  const __m512i by_10000 =
      _mm512_srli_epi64(_mm512_mul_epu32(x, Each64(109'951'163)), 40);
  x = by_10000 | (x - _mm512_mul_epu32(by_10000, Each64(10'000))) << 32;
  const __m512i by_100 =
      _mm512_srli_epi16(_mm512_mulhi_epu16(x, _mm512_set1_epi16(5243)), 3);
  x = by_100 | (x - _mm512_mullo_epi16(by_100, _mm512_set1_epi16(100))) << 16;
  const __m512i by_10 = _mm512_mulhi_epu16(x, _mm512_set1_epi16(6554));
  return by_10 | (x - _mm512_mullo_epi16(by_10, _mm512_set1_epi16(10))) << 8;
}

// Writes four lines, given as 15 digits and a zero each.
QIP_AVX512 char* PutLines(__m512i digits, char* out) {
  constexpr uint64_t kEachLine = 0x0001'0001'0001'0001;
  const uint64_t shown = _mm512_test_epi8_mask(digits, digits) | kEachLine
                                                                     << 14;
  const uint64_t kept = shown | ~(shown - kEachLine);
  const __m512i text =
      _mm512_mask_mov_epi8(digits | Each8('0'), kEachLine << 15, Each8('\n'));
  Store(out, _mm512_maskz_compress_epi8(kept, text));
  return out + std::popcount(kept);
}

QIP_AVX512 char* Format(absl::Span<const int64_t> numbers, char* out) {
  __m512i halves[64];
  while (numbers.size() >= 8) {
    const size_t steps = std::min(numbers.size() / 8, std::size(halves) / 2);
    const absl::Span<const int64_t> batch = numbers.first(8 * steps);
    numbers.remove_prefix(batch.size());
    __m512i largest = _mm512_setzero_si512();
    for (size_t i = 0; i < steps; ++i) {
      const __m512i x = Load(&batch[8 * i]);
      largest = _mm512_max_epu64(largest, x);
      // The half keeps the quotient further from an integer than rounding errs.
      const __m512i top =
          _mm512_cvttpd_epi64((_mm512_cvtepi64_pd(x) + 0.5) * 1e-7);
      const __m512i rest = _mm512_mul_epu32(
          x - _mm512_mul_epu32(top, Each64(10'000'000)), Each64(10));
      const __m512i pairs = _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11);
      halves[2 * i] = _mm512_permutex2var_epi64(top, pairs, rest);
      halves[2 * i + 1] = _mm512_permutex2var_epi64(top, pairs + 4, rest);
    }
    if (_mm512_cmpge_epi64_mask(largest, Each64(kWideNumber)) != 0) {
      out = kPortableKernels.format(batch, out);
      continue;
    }
    for (size_t i = 0; i < 2 * steps; ++i) halves[i] = Digits(halves[i]);
    for (size_t i = 0; i < 2 * steps; ++i) out = PutLines(halves[i], out);
  }
  return kPortableKernels.format(numbers, out);
}

}  // namespace

constexpr Kernels kAvx512Kernels = {"avx512", Scan, Evaluate, Format};

}  // namespace qip

#endif  // __x86_64__

// Random numbers that are the same on every machine and in every release. The
// standard fixes what the engine gives, but not what its distributions make of
// that, so the mappings are ours.
//
// Nor is the order fixed in which arguments or operands are evaluated: two
// draws belong in separate statements, or in a braced list.

#ifndef CORE_CONTEST_GENERATE_RANDOM_H_
#define CORE_CONTEST_GENERATE_RANDOM_H_

#include <bit>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <random>
#include <utility>

#include "absl/numeric/int128.h"

namespace qip {

class Random {
 public:
  // Each `stream` of a seed is a sequence of its own.
  explicit Random(uint64_t seed, uint64_t stream = 0)
      : engine_(seed ^ stream * 0x9E3779B97F4A7C15) {}

  // Uniform in [0, count).
  template <typename Integer>
  Integer Below(Integer count) {
    return static_cast<Integer>(absl::Uint128High64(
        absl::uint128{engine_()} * static_cast<uint64_t>(count)));
  }

  // Uniform in [low, high].
  template <typename Integer>
  Integer Between(Integer low, Integer high) {
    return low + Below<Integer>(high - low + 1);
  }

  bool OneIn(int count) { return Below(count) == 0; }

  // In [1, high], with each number of bits about as likely.
  int64_t AnyMagnitude(int64_t high) {
    const auto bits =
        static_cast<int>(std::bit_width(static_cast<uint64_t>(high)));
    const int64_t most = high >> Below(bits);
    return Between(most / 2 + 1, most);
  }

  template <typename List>
  auto Pick(const List& list) {
    return std::data(list)[Below(std::size(list))];
  }

  template <typename List>
  void Shuffle(List& list) {
    for (size_t i = list.size(); i > 1; --i)
      std::swap(list[i - 1], list[Below(i)]);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_RANDOM_H_

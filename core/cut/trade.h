// Start with every free variable as low as it may be. A *trade* gives up some
// 2s so that some variables can become 4s. Its slope is fours / twos.

#ifndef CORE_CUT_TRADE_H_
#define CORE_CUT_TRADE_H_

#include <cstdint>
#include <numeric>

namespace qip {

struct Trade {
  int twos = 0;
  int fours = 0;
};

// Whether `a` gains more 4s for each 2 than `b` does.
inline bool Steeper(Trade a, Trade b) {
  return int64_t{a.fours} * b.twos > int64_t{b.fours} * a.twos;
}

// What one unit of weight supplies at a low node, and demands at a high one.
struct Rates {
  int64_t supply = 0;
  int64_t demand = 0;

  bool operator==(const Rates&) const = default;
};

// The least rates at which a trade's supply equals its demand. They are at most
// 10^6, so all supplies together stay below 2^40.
inline Rates Balance(Trade trade) {
  const int common = std::gcd(trade.twos, trade.fours);
  return {trade.fours / common, trade.twos / common};
}

}  // namespace qip

#endif  // CORE_CUT_TRADE_H_

#include "core/query/envelope.h"

#include <algorithm>

namespace qip {
namespace {

// Up to these lengths, trying every candidate beats point location.
constexpr size_t kLongestVectorScan = 256;
constexpr size_t kLongestScalarScan = 8;

bool FitsDoubles(const Counts& counts) {
  return Score(counts, {kMaxWeight, kMaxWeight, kMaxWeight}) < kEvaluateLimit;
}

}  // namespace

Envelope::Envelope(int k, absl::Span<const Counts> candidates)
    : k_(k), candidates_(candidates) {
  if (candidates.size() <= kLongestVectorScan &&
      std::ranges::all_of(candidates, FitsDoubles)) {
    planes_.reserve(candidates.size());
    for (const Counts& c : candidates) {
      planes_.push_back({static_cast<double>(kPairWeight * CountPairs(c)),
                         {1.0 * c[2], 1.0 * c[3], 1.0 * c[4]}});
    }
  } else if (k == kMaxK && candidates.size() > kLongestScalarScan) {
    locator_.emplace(candidates);
  }
}

int Envelope::Best(const Query& query) const {
  if (locator_) return locator_->Best(query);
  int best = 0;
  int64_t most = -1;
  for (size_t i = 0; i < candidates_.size(); ++i) {
    const int64_t w = Score(candidates_[i], query);
    best = w > most ? static_cast<int>(i) : best;
    most = std::max(most, w);
  }
  return best;
}

void Envelope::Answer(const uint64_t* weights, size_t count,
                      int64_t* answers) const {
  if (!planes_.empty()) {
    ActiveKernels().evaluate(planes_, k_ - 2, weights, count, answers);
    return;
  }
  for (size_t i = 0; i < count; ++i) {
    const Query query = QueryAt(weights + i * (k_ - 2), k_);
    answers[i] = Score(candidates_[Best(query)], query);
  }
}

}  // namespace qip

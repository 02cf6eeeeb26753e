#include "core/query/envelope.h"

#include <algorithm>
#include <cassert>
#include <cstddef>

namespace qip {
namespace {

// Up to these lengths, trying every candidate beats point location.
constexpr size_t kLongestVectorScan = 256;
constexpr size_t kLongestScalarScan = 16;

bool FitsDoubles(const Counts& counts) {
  return Score(counts, {kMaxWeight, kMaxWeight, kMaxWeight}) < kEvaluateLimit;
}

}  // namespace

Envelope::Envelope(int k, absl::Span<const Counts> candidates)
    : k_(k), candidates_(candidates) {
  assert(k >= kMinK && k <= kMaxK && !candidates.empty());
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
  int best = 0;
  FindBest({&query, 1}, &best);
  return best;
}

void Envelope::FindBest(absl::Span<const Query> queries, int* best) const {
  assert(queries.size() <= Locator::kMostAtOnce);
  if (locator_) return locator_->FindBest(queries, best);
  int64_t most[Locator::kMostAtOnce] = {};
  std::fill_n(best, queries.size(), 0);
  for (int c = 0; c < std::ssize(candidates_); ++c) {
    const Counts counts = candidates_[c];
    for (size_t i = 0; i < queries.size(); ++i) {
      const int64_t w = Score(counts, queries[i]);
      best[i] = std::max(best[i], c * int{w > most[i]});
      most[i] = std::max(most[i], w);
    }
  }
}

void Envelope::Answer(const uint64_t* weights, size_t count,
                      int64_t* answers) const {
  if (!planes_.empty()) {
    ActiveKernels().evaluate(planes_, k_ - 2, weights, count, answers);
    return;
  }
  for (size_t done = 0; done < count; done += Locator::kMostAtOnce) {
    const size_t size = std::min(Locator::kMostAtOnce, count - done);
    Query queries[Locator::kMostAtOnce];
    int best[Locator::kMostAtOnce];
    for (size_t i = 0; i < size; ++i) {
      queries[i] = QueryAt(weights + (done + i) * (k_ - 2), k_);
    }
    FindBest({queries, size}, best);
    for (size_t i = 0; i < size; ++i) {
      answers[done + i] = Score(candidates_[best[i]], queries[i]);
    }
  }
}

}  // namespace qip

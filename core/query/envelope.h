// The query engine: the maximum, over a case's candidates, of W.
//
// Every result is exact, by whichever way is quickest for the list: a scan in
// vector doubles, a scan in integers, or the locator. Weights must be within
// [0, kMaxWeight]. An envelope never changes once made, so threads may share
// it.

#ifndef CORE_QUERY_ENVELOPE_H_
#define CORE_QUERY_ENVELOPE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "core/case.h"
#include "core/kernels/kernels.h"
#include "core/query/locator.h"

namespace qip {

// The query whose k - 2 weights start at `weights`.
inline Query QueryAt(const uint64_t* weights, int k) {
  Query query = {};
  for (int i = 0; i < k - 2; ++i) query[i] = static_cast<int64_t>(weights[i]);
  return query;
}

class Envelope {
 public:
  // `candidates`, at least one, must outlive the envelope.
  Envelope(int k, absl::Span<const Counts> candidates);

  // The index of a candidate with the largest W. Weights from v_k on are 0.
  int Best(const Query& query) const;

  // The largest W of `count` queries, which stand one after the other. Both
  // arrays need kKernelSlack.
  void Answer(const uint64_t* weights, size_t count, int64_t* answers) const;

 private:
  void FindBest(absl::Span<const Query> queries, int* best) const;

  int k_;
  absl::Span<const Counts> candidates_;
  std::vector<Plane<double>> planes_;  // Empty if the kernel does not serve.
  std::optional<Locator> locator_;     // For a long list that it does not.
};

}  // namespace qip

#endif  // CORE_QUERY_ENVELOPE_H_

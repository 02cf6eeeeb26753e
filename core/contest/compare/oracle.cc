#include "core/contest/compare/oracle.h"

#include <algorithm>
#include <cassert>
#include <cstddef>

#include "core/io/status.h"
#include "core/parallel/threads.h"

namespace qip {

absl::Status Oracle::Advance() {
  for (++at_; at_ >= batch_.count; at_ = 0) {
    QIP_ASSIGN_OR_RETURN(const Batch* batch, reader_.Next());
    if (batch == nullptr) return absl::OkStatus();
    batch_ = *batch;
    if (batch_.first > 0) continue;
    auto solved = SolvedCase::Create(batch_.loaded, nullptr, {UsableCores()});
    if (!solved.ok()) return Blame(solved.status());
    solved_ = *std::move(solved);
  }
  if (at_ % kBlock == 0) {
    solved_->envelope().Answer(
        batch_.weights + at_ * (solved_->instance().k - 2),
        std::min(kBlock, batch_.count - at_), block_);
  }
  return absl::OkStatus();
}

std::optional<Explanation> Oracle::Explain(size_t back,
                                           std::optional<int64_t> given) const {
  assert(answer());
  if (back > at_) return std::nullopt;
  const Query query = batch_.query(at_ - back);
  const int best = solved_->envelope().Best(query);
  Explanation explanation = {
      .case_number = batch_.loaded->number,
      .query_number = batch_.first + static_cast<int64_t>(at_ - back) + 1,
      .k = solved_->instance().k,
      .weights = query,
      .optimum = Score(solved_->candidates()[best], query),
      .counts = solved_->candidates()[best],
      .sequence = solved_->Witness(best)};
  for (const Counts& counts : solved_->candidates()) {
    if (given != explanation.optimum && given == Score(counts, query)) {
      explanation.lesser = counts;
    }
  }
  return explanation;
}

}  // namespace qip

#include "core/contest/compare/oracle.h"

#include <algorithm>

#include "core/io/status.h"
#include "core/parallel/threads.h"

namespace qip {

absl::StatusOr<absl::Span<const int64_t>> Oracle::Next() {
  while (end_ == batch_.count) {
    QIP_ASSIGN_OR_RETURN(const Batch* batch, reader_.Next());
    if (batch == nullptr) return absl::Span<const int64_t>();
    batch_ = *batch;
    end_ = 0;
    if (batch_.first > 0) continue;
    auto solved = SolvedCase::Create(batch_.loaded, nullptr, {UsableCores()});
    if (!solved.ok()) return reader_.Explain(solved.status());
    solved_ = *std::move(solved);
  }
  begin_ = std::exchange(end_, std::min(end_ + kBlock, batch_.count));
  solved_->envelope().Answer(
      batch_.weights + begin_ * (solved_->instance().k - 2), end_ - begin_,
      answers_);
  return absl::MakeConstSpan(answers_, end_ - begin_);
}

Explanation Oracle::Explain(size_t i, std::optional<int64_t> given) const {
  const Query query = batch_.query(begin_ + i);
  const int best = solved_->envelope().Best(query);
  Explanation explanation = {
      .case_number = batch_.loaded->number,
      .query_number = batch_.first + static_cast<int64_t>(begin_ + i) + 1,
      .k = solved_->instance().k,
      .weights = query,
      .optimum = answers_[i],
      .counts = solved_->candidates()[best],
      .sequence = solved_->Witness(best)};
  for (const Counts& counts : solved_->candidates()) {
    if (given != answers_[i] && given == Score(counts, query)) {
      explanation.lesser = counts;
    }
  }
  return explanation;
}

}  // namespace qip

// qipctl's own answers to an input, one at a time, and the reasons for each.

#ifndef CORE_CONTEST_COMPARE_ORACLE_H_
#define CORE_CONTEST_COMPARE_ORACLE_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include "absl/status/status.h"
#include "core/kernels/arena.h"
#include "core/read/batch_reader.h"
#include "core/solve/solved_case.h"

namespace qip {

// One query and its optimum.
struct Explanation {
  int64_t case_number;
  int64_t query_number;
  int k;
  Query weights;
  int64_t optimum;
  Counts counts;
  Sequence sequence;
  // A candidate that is not optimal, and scores what was given as the answer.
  std::optional<Counts> lesser;
};

class Oracle {
 public:
  // `input` must outlive the oracle.
  Oracle(Source& input, Notes notes)
      : reader_(input, std::move(notes)),
        block_(arena_.Take<int64_t>(kBlock)) {}

  // Moves on to the next query, or the first. Fails on a bad input.
  absl::Status Advance();

  // Nothing at the end. As with a BatchReader, no answer is sure before then.
  std::optional<int64_t> answer() const {
    return at_ < batch_.count ? std::optional(block_[at_ % kBlock])
                              : std::nullopt;
  }

  // Explains the answer `back` places before this one, to someone who got
  // `given`. Gives nothing for one before the current batch.
  std::optional<Explanation> Explain(size_t back,
                                     std::optional<int64_t> given) const;

  // `error`, unless the input turns out to have been misread. It ends the use
  // of the oracle.
  absl::Status Blame(absl::Status error) {
    return reader_.Explain(std::move(error));
  }

 private:
  static constexpr size_t kBlock = 512;

  BatchReader reader_;
  Arena arena_{false};
  int64_t* block_;  // The answers to kBlock queries of the batch.
  std::shared_ptr<const SolvedCase> solved_;
  Batch batch_;
  size_t at_ = 0;  // In the batch.
};

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_ORACLE_H_

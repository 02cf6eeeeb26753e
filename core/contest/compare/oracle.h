// qipctl's own answers to an input, a few at a time, and the reasons for each.

#ifndef CORE_CONTEST_COMPARE_ORACLE_H_
#define CORE_CONTEST_COMPARE_ORACLE_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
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
  Oracle(Source& input, Notes notes)
      : reader_(input, std::move(notes)),
        answers_(arena_.Take<int64_t>(kBlock)) {}

  // Some more answers, good until the next call; none at the end.
  absl::StatusOr<absl::Span<const int64_t>> Next();

  // Explains answer `i` of those, to someone who got `given`.
  Explanation Explain(size_t i, std::optional<int64_t> given) const;

 private:
  static constexpr size_t kBlock = 512;

  BatchReader reader_;
  Arena arena_{false};
  int64_t* answers_;
  std::shared_ptr<const SolvedCase> solved_;
  Batch batch_;
  // The last answers given were for these queries of the batch.
  size_t begin_ = 0;
  size_t end_ = 0;
};

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_ORACLE_H_

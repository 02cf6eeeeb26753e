// Answers a batch of queries, as lines of text, in memory that does not grow
// with the batch. Each thread has its own writer.

#ifndef CORE_SOLVE_ANSWER_WRITER_H_
#define CORE_SOLVE_ANSWER_WRITER_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

#include "absl/strings/string_view.h"
#include "core/kernels/arena.h"
#include "core/read/loader.h"
#include "core/solve/solved_case.h"

namespace qip {

class AnswerWriter {
 public:
  // `emit` takes the text whenever the buffer is full, and returns whether more
  // is wanted.
  AnswerWriter(Arena& arena, size_t buffer_bytes,
               std::function<bool(absl::string_view)> emit);

  // One line for each query: W, and with `witness` the sequence after it. The
  // batch must be of the case that is `solved`.
  void Write(const SolvedCase& solved, const Batch& batch, bool witness);

  // Emits what is in the buffer, even if that is nothing.
  bool Flush();

 private:
  void WriteAnswers(const SolvedCase& solved, const Batch& batch);
  void WriteWitnesses(const SolvedCase& solved, const Batch& batch);
  bool Append(absl::string_view text);

  std::function<bool(absl::string_view)> emit_;
  int64_t* answers_;
  size_t capacity_;
  char* buffer_;
  size_t used_ = 0;
};

}  // namespace qip

#endif  // CORE_SOLVE_ANSWER_WRITER_H_

#include "core/solve/answer_writer.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_cat.h"
#include "core/kernels/kernels.h"

namespace qip {
namespace {

// Few enough queries that their answers stay in the first-level cache.
constexpr size_t kBlock = 512;

// How much witness text is kept for candidates that win again.
constexpr size_t kCacheBytes = size_t{4} << 20;

// " x_1 .. x_n\n".
std::string Spell(const Sequence& sequence) {
  std::string text(2 * sequence.size() + 1, ' ');
  for (size_t i = 0; i < sequence.size(); ++i) {
    text[2 * i + 1] = static_cast<char>('0' + sequence[i]);
  }
  text.back() = '\n';
  return text;
}

}  // namespace

AnswerWriter::AnswerWriter(Arena& arena, size_t buffer_bytes,
                           std::function<bool(absl::string_view)> emit)
    : emit_(std::move(emit)),
      answers_(arena.Take<int64_t>(kBlock)),
      capacity_(std::max(buffer_bytes, kBlock * kMaxFormattedBytes)),
      buffer_(arena.Take<char>(capacity_)) {}

void AnswerWriter::Write(const SolvedCase& solved, const Batch& batch,
                         bool witness) {
  assert(batch.loaded.get() == &solved.loaded());
  witness ? WriteWitnesses(solved, batch) : WriteAnswers(solved, batch);
}

bool AnswerWriter::Flush() { return emit_({buffer_, std::exchange(used_, 0)}); }

void AnswerWriter::WriteAnswers(const SolvedCase& solved, const Batch& batch) {
  const size_t width = solved.instance().k - 2;
  for (size_t done = 0; done < batch.count; done += kBlock) {
    const size_t count = std::min(kBlock, batch.count - done);
    if (used_ + count * kMaxFormattedBytes > capacity_ && !Flush()) return;
    solved.envelope().Answer(batch.weights + done * width, count, answers_);
    used_ =
        ActiveKernels().format({answers_, count}, buffer_ + used_) - buffer_;
  }
}

void AnswerWriter::WriteWitnesses(const SolvedCase& solved,
                                  const Batch& batch) {
  absl::flat_hash_map<int, std::string> spelled;
  for (size_t i = 0; i < batch.count; ++i) {
    const Query query = batch.query(i);
    const int best = solved.envelope().Best(query);
    if (spelled.size() * 2 * solved.instance().n() > kCacheBytes)
      spelled.clear();
    std::string& sequence = spelled[best];
    if (sequence.empty()) sequence = Spell(solved.Witness(best));
    const absl::AlphaNum answer = Score(solved.candidates()[best], query);
    if (!Append(answer.Piece()) || !Append(sequence)) return;
  }
}

bool AnswerWriter::Append(absl::string_view text) {
  while (true) {
    const size_t copied = text.copy(buffer_ + used_, capacity_ - used_);
    used_ += copied;
    text.remove_prefix(copied);
    if (text.empty()) return true;
    if (!Flush()) return false;
  }
}

}  // namespace qip

// Reads a file of answers as tolerantly as an input is read, and notes what a
// judge would have against its form.

#ifndef CORE_CONTEST_COMPARE_ANSWER_READER_H_
#define CORE_CONTEST_COMPARE_ANSWER_READER_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "core/contest/validate/form.h"
#include "core/read/cursor.h"
#include "core/read/token_reader.h"

namespace qip {

// A reason for a judge to refuse an output whatever its values.
struct FormFault {
  int64_t line;
  std::string description;
  bool fails_tokens;  // All of them fail by lines.
};

// The integer that a token such as -5, 5.0 or 1e+15 stands for, if any.
std::optional<int64_t> ValueOfWord(absl::string_view word);

class AnswerReader {
 public:
  explicit AnswerReader(Source& source) : form_(source), reader_(form_) {}

  // Some more tokens, good until the next call; none at the end.
  absl::StatusOr<absl::Span<const uint64_t>> Next();

  // How one of those was written.
  std::string Spell(uint64_t token) const {
    return reader_.tokens().Spell(token);
  }

  // These tell of what has been read so far.
  std::vector<FormFault> Faults() const;
  const std::optional<FormFault>& first_word() const { return first_word_; }
  bool looks_like_input() const { return looks_like_input_; }

 private:
  void Survey(const Tokens& tokens);

  FormScanner form_;
  TokenReader reader_;
  Cursor cursor_;
  int64_t taken_ = 0;
  bool looks_like_input_ = false;
  std::optional<FormFault> first_word_;
  std::optional<FormFault> first_text_;
  std::optional<FormFault> first_stray_;
};

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_ANSWER_READER_H_

// Reads a file of answers, a word at a time and in constant memory. It is as
// tolerant as the reader of inputs, and notes what a judge would have against
// the file's form.

#ifndef CORE_CONTEST_COMPARE_ANSWER_READER_H_
#define CORE_CONTEST_COMPARE_ANSWER_READER_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "core/contest/validate/form_scanner.h"
#include "core/io/source.h"
#include "core/read/cursor.h"
#include "core/read/token_reader.h"

namespace qip {

struct Word {
  enum Kind {
    kInteger,  // One that fits 64 bits.
    kNumeral,  // Any other that was meant as a number: 5.0, 1e+15, 1,000.
    kText,     // With the rest of its line, if it starts one.
    kComment,
    kEnd,
  };

  Kind kind = kEnd;
  int64_t line = 0;
  std::optional<int64_t> value;  // Also of a numeral that stands for one.
  std::string text;              // Unless it is an integer.

  std::string Written() const {
    return kind == kInteger ? std::to_string(value.value_or(0)) : text;
  }
};

class AnswerReader {
 public:
  // `source` must outlive the reader.
  AnswerReader(Source& source, MixedLine mixed);

  // Moves on to the next word, or the first. Fails only if the source does.
  absl::Status Advance();

  // At the end it has the line of the last word.
  const Word& word() const { return word_; }

  // These tell of what has been read so far.
  const FormScanner& form() const { return form_; }
  bool looks_like_input() const { return looks_like_input_; }

 private:
  void TakeToken();

  FormScanner form_;
  TokenReader reader_;
  Cursor cursor_;
  Word word_;
  bool looks_like_input_ = false;
};

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_ANSWER_READER_H_

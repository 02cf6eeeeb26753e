// The answers that an output is held to, one at a time: from an answer file,
// from solving the input, or from both, and then the two must agree. Whatever
// is wrong with either file is an error, and never the program's fault.

#ifndef CORE_CONTEST_COMPARE_ANSWER_KEY_H_
#define CORE_CONTEST_COMPARE_ANSWER_KEY_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/contest/compare/answer_reader.h"
#include "core/contest/compare/oracle.h"
#include "core/io/source.h"
#include "core/read/fault.h"

namespace qip {

class AnswerKey {
 public:
  // One of the sources may be null. They must outlive the key.
  AnswerKey(Source* input, Source* answers, const Notes& notes);

  // Moves on to the next answer, or the first. An error names the file, the
  // line and the cause, and ends the use of the key.
  absl::Status Advance();

  // Nothing at the end.
  std::optional<int64_t> answer() const {
    return oracle_ ? oracle_->answer() : file_->word().value;
  }

  // How many answers there have been, this one included.
  int64_t count() const { return count_; }

  // The line on which an output must have this answer: the answer file's own,
  // unless text has moved it.
  int64_t line() const {
    return file_ && !has_text_ ? file_->word().line : count_;
  }

  // Text before or after the answers. It passes for a title unless an answer
  // turns out to be missing.
  const std::optional<Fault>& title() const { return title_; }

  // Each is null without its file.
  const Oracle* oracle() const { return oracle_ ? &*oracle_ : nullptr; }
  const AnswerReader* file() const { return file_ ? &*file_ : nullptr; }

 private:
  absl::Status ReadAnswer();
  absl::StatusOr<Fault> FindDisagreement();

  std::string input_name_;
  std::optional<Oracle> oracle_;
  std::optional<AnswerReader> file_;
  int64_t count_ = 0;
  bool has_text_ = false;
  std::optional<Fault> title_;
};

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_ANSWER_KEY_H_

// How a file's bytes depart from the exact form that judges ask for: plain
// decimal numbers, single spaces, and an LF after each line.
//
// This is a second lexer beside the tokenizer, and has to be. A judge sees raw
// bytes; the tokenizer sees decoded text, and is fast because its vector
// kernels pass over CRs, tabs and leading zeros without a trace. So the bytes
// are looked at here, on their way to it. Values are the tokenizer's alone.

#ifndef CORE_CONTEST_VALIDATE_FORM_SCANNER_H_
#define CORE_CONTEST_VALIDATE_FORM_SCANNER_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/contest/validate/faults.h"
#include "core/io/source.h"

namespace qip {

// Passes another source through, and tells of what has passed so far.
class FormScanner : public Source {
 public:
  enum Kind {
    // With these, a word is no integer to a judge.
    kEncoding,
    kLeadingZero,
    kPlusSign,
    // These change the text of a line.
    kByteOrderMark,
    kLoneCr,
    kLeadingSpace,
    kTab,           // Between two words.
    kDoubledSpace,  // Likewise.
    // These only a validator minds.
    kCrLf,
    kTrailingSpace,
    kBlankLine,
    kFinalNewline,
    kKinds,
  };

  explicit FormScanner(Source& source);

  absl::StatusOr<Got> Read(char* buffer, size_t size) override;
  std::optional<int64_t> size() const override { return source_.size(); }

  // By Kind. A line counts once for each.
  const std::array<Faults, kKinds>& faults() const { return faults_; }

  // How many words came before the first with a fault up to kPlusSign.
  std::optional<int64_t> plain_words() const { return plain_words_; }

  // Whether nothing, not even a blank, follows the last word.
  bool ends_in_word() const;

 private:
  absl::string_view TakeMark(absl::string_view bytes);
  bool SkipExactBlock(const char* block);
  void Take(char c);
  void StartWord();
  void CheckWord();
  void EndLine();
  void Note(Kind kind, absl::string_view message);

  // The byte `back` places before the last one.
  char Recent(int back) const { return static_cast<char>(recent_ >> 8 * back); }

  Source& source_;
  std::array<Faults, kKinds> faults_;
  std::array<int64_t, kKinds> noted_line_ = {};
  std::optional<int64_t> plain_words_;
  bool started_ = false;
  // The text may be UTF-16, of which its bytes tell nothing more.
  bool wide_ = false;
  int64_t line_ = 1;
  int64_t words_ = 0;
  uint64_t recent_ = '\n';  // The last eight bytes.

  // What stands between the last word, or the line's start, and here.
  int64_t blanks_ = 0;
  bool tab_ = false;
  bool line_has_word_ = false;
};

}  // namespace qip

#endif  // CORE_CONTEST_VALIDATE_FORM_SCANNER_H_

#include "core/contest/validate/form_scanner.h"

#include <cstddef>
#include <iterator>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "core/io/status.h"

namespace qip {
namespace {

constexpr size_t kBlock = 128;

// By Kind.
constexpr const char* kKindNames[] = {
    "encoding", "leading-zero",   "plus-sign",  "byte-order-mark",
    "cr",       "leading-space",  "tab",        "doubled-space",
    "crlf",     "trailing-space", "blank-line", "final-newline"};
static_assert(std::size(kKindNames) == FormScanner::kKinds);

bool IsDigit(char c) { return static_cast<uint8_t>(c - '0') < 10; }
bool IsBlank(char c) { return c == ' ' || c == '\t'; }
bool IsLineEnd(char c) { return c == '\n' || c == '\r'; }
bool Separates(char c) { return IsBlank(c) || IsLineEnd(c); }

}  // namespace

FormScanner::FormScanner(Source& source)
    : Source(source.name()), source_(source) {
  for (int kind = 0; kind < kKinds; ++kind) {
    faults_[kind].kind = kKindNames[kind];
  }
}

absl::StatusOr<Source::Got> FormScanner::Read(char* buffer, size_t size) {
  QIP_ASSIGN_OR_RETURN(const Got got, source_.Read(buffer, size));
  absl::string_view bytes(buffer, got.size);
  if (!started_) bytes = TakeMark(bytes);
  started_ |= got.size > 0;
  for (size_t at = 0; at < bytes.size() && !wide_; at += kBlock) {
    const absl::string_view block = bytes.substr(at, kBlock);
    if (at > 0 && block.size() == kBlock && SkipExactBlock(block.data())) {
      continue;
    }
    for (size_t i = 0; i < block.size() && !wide_; ++i) Take(block[i]);
  }
  if (got.end && !wide_ && Recent(0) != '\n') {
    if (Recent(0) != '\r') Note(kFinalNewline, "no final newline");
    const uint64_t last = recent_;
    Take('\n');
    recent_ = last;
  }
  return got;
}

bool FormScanner::ends_in_word() const {
  return !wide_ && !Separates(Recent(0));
}

// Returns what follows a byte-order mark.
absl::string_view FormScanner::TakeMark(absl::string_view bytes) {
  if (absl::ConsumePrefix(&bytes, "\xEF\xBB\xBF")) {
    Note(kByteOrderMark,
         "a byte-order mark, which the old testlib of UOJ cannot read");
  } else if (absl::StartsWith(bytes, "\xFF\xFE") ||
             absl::StartsWith(bytes, "\xFE\xFF")) {
    StartWord();
    Note(kEncoding, "UTF-16 or UTF-32 text, and not plain ASCII");
    wide_ = true;
  }
  return bytes;
}

// Skips a block in the exact form, if it is one. Two bytes before it can be
// read. The compiler makes vector code of the loop.
bool FormScanner::SkipExactBlock(const char* block) {
  const char* const before = block - 1;
  const char* const earlier = block - 2;
  if (*before != '\n' && !IsDigit(*before == ' ' ? *earlier : *before)) {
    return false;
  }
  uint8_t odd = 0;
  uint8_t lines = 0;
  uint8_t words = 0;
  for (size_t i = 0; i < kBlock; ++i) {
    const uint8_t digit = IsDigit(block[i]) ? 1 : 0;
    const uint8_t newline = block[i] == '\n' ? 1 : 0;
    const uint8_t in_word = IsDigit(before[i]) ? 1 : 0;
    const uint8_t ends_word = in_word & (newline | int{block[i] == ' '});
    const uint8_t after_zero =
        int{before[i] == '0'} & int{!IsDigit(earlier[i])};
    odd |= (1 ^ (digit | ends_word)) | (digit & after_zero);
    lines += newline;
    words += digit & (1 ^ in_word);
  }
  if (odd != 0) return false;
  line_ += lines;
  words_ += words;
  recent_ = block[kBlock - 2] << 8 | block[kBlock - 1];
  blanks_ = Recent(0) == ' ' ? 1 : 0;
  line_has_word_ = Recent(0) != '\n';
  return true;
}

void FormScanner::Take(char c) {
  const char previous = Recent(0);
  recent_ = recent_ << 8 | static_cast<uint8_t>(c);
  if (previous == '\r' && IsLineEnd(c)) {
    Note(kCrLf, "a CRLF line end");
  } else if (previous == '\r') {
    Note(kLoneCr, "a CR with no LF after it");
    ++line_;
  }
  if (IsBlank(c)) {
    ++blanks_;
    tab_ |= c == '\t';
  } else if (IsLineEnd(c)) {
    if (previous != '\r') EndLine();
    line_ += c == '\n' ? 1 : 0;
  } else {
    if (Separates(previous)) StartWord();
    CheckWord();
  }
}

void FormScanner::StartWord() {
  if (!line_has_word_) {
    if (blanks_ > 0) Note(kLeadingSpace, "a leading space");
  } else if (tab_) {
    Note(kTab, "a tab");
  } else if (blanks_ > 1) {
    Note(kDoubledSpace, "a doubled space");
  }
  ++words_;
  blanks_ = 0;
  tab_ = false;
  line_has_word_ = true;
}

// Looks at the last byte, which is part of a word. Ordinary text is left to the
// tokenizer, which reports it.
void FormScanner::CheckWord() {
  constexpr uint64_t kEntity = 0x26'6E'62'73'70'3B;  // "&nbsp;"
  const char c = Recent(0);
  if (IsDigit(c)) {
    if (Recent(1) == '0' && (Separates(Recent(2)) || Recent(2) == '-')) {
      Note(kLeadingZero, "a leading zero");
    } else if (Recent(1) == '+' && Separates(Recent(2))) {
      Note(kPlusSign, "a plus sign");
    }
  } else if (c == '\0') {
    Note(kEncoding, "a NUL byte (padding, or UTF-16?)");
    wide_ = true;
  } else if (c == '\x1A') {
    Note(kEncoding, "a Ctrl-Z");
  } else if (!absl::ascii_isprint(c)) {
    Note(kEncoding, "a byte that is not plain ASCII text (a Unicode blank?)");
  } else if (recent_ << 16 == kEntity << 16) {
    Note(kEncoding, "&nbsp;, which is no blank to a judge");
  }
}

void FormScanner::EndLine() {
  if (!line_has_word_) {
    Note(kBlankLine, "a blank line");
  } else if (blanks_ > 0) {
    Note(kTrailingSpace, tab_ ? "a trailing tab" : "a trailing space");
  }
  blanks_ = 0;
  tab_ = line_has_word_ = false;
}

void FormScanner::Note(Kind kind, absl::string_view message) {
  if (kind <= kPlusSign && !plain_words_) plain_words_ = words_ - 1;
  if (noted_line_[kind] == line_) return;
  noted_line_[kind] = line_;
  faults_[kind].Add(line_, message);
}

}  // namespace qip

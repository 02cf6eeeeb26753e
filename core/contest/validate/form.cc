#include "core/contest/validate/form.h"

#include "absl/strings/ascii.h"
#include "absl/strings/strip.h"
#include "core/io/status.h"

namespace qip {
namespace {

constexpr size_t kBlock = 128;

bool IsBlank(char c) { return c == ' ' || c == '\t'; }
bool IsLineEnd(char c) { return c == '\n' || c == '\r'; }
bool Separates(char c) { return IsBlank(c) || IsLineEnd(c); }

}  // namespace

absl::StatusOr<Source::Got> FormScanner::Read(char* buffer, size_t size) {
  QIP_ASSIGN_OR_RETURN(const Got got, source_.Read(buffer, size));
  absl::string_view bytes(buffer, got.size);
  if (!started_ && absl::ConsumePrefix(&bytes, "\xEF\xBB\xBF")) {
    Note(Flaw::kByteOrderMark);
  }
  started_ |= got.size > 0;
  for (size_t at = 0; at < bytes.size() && !wide_; at += kBlock) {
    const absl::string_view block = bytes.substr(at, kBlock);
    if (at > 0 && block.size() == kBlock && SkipBareLines(block.data()))
      continue;
    for (const char c : block) Take(c);
  }
  if (got.end && !wide_ && previous_ != '\n') {
    if (previous_ == '\r') {
      Note(Flaw::kCrLf);
    } else {
      EndLine();
      Note(Flaw::kNoFinalNewline);
    }
  }
  return got;
}

// Skips a block of an ordinary answer file: lines of one number that does not
// start with 0. The compiler makes vector code of the loop.
bool FormScanner::SkipBareLines(const char* block) {
  if (previous_ != '\n' && (previous_ < '0' || previous_ > '9')) return false;
  if (previous_ == '0' && (Separates(earlier_) || earlier_ == '-'))
    return false;
  uint8_t odd = 0;
  uint8_t lines = 0;
  const char* const before = block - 1;
  for (size_t i = 0; i < kBlock; ++i) {
    const uint8_t newline = block[i] == '\n' ? 1 : 0;
    const uint8_t digit = static_cast<uint8_t>(block[i] - '0') < 10 ? 1 : 0;
    odd |= (1 ^ (newline | digit)) |
           (int{before[i] == '\n'} & int{block[i] <= '0'});
    lines += newline;
  }
  if (odd != 0) return false;
  line_ += lines;
  earlier_ = block[kBlock - 2];
  previous_ = block[kBlock - 1];
  return true;
}

void FormScanner::Take(char c) {
  if (wide_) return;
  if (previous_ == '\r') {
    Note(c == '\n' || c == '\r' ? Flaw::kCrLf : Flaw::kLoneCr);
    if (!IsLineEnd(c)) ++line_;
  }
  if (c >= '0' && c <= '9') {
    if (previous_ == '0' && (Separates(earlier_) || earlier_ == '-')) {
      Note(Flaw::kLeadingZero);
    }
    if (previous_ == '+' && Separates(earlier_)) Note(Flaw::kPlusSign);
  } else if (IsLineEnd(c)) {
    if (previous_ != '\r') EndLine();
  } else if (IsBlank(c)) {
    if (c == '\t') Note(Flaw::kTab);
    if (IsLineEnd(previous_)) Note(Flaw::kLeadingBlank);
    if (IsBlank(previous_)) Note(Flaw::kDoubledBlank);
  } else if (!absl::ascii_isprint(c)) {
    Note(Flaw::kStrangeByte);
    wide_ = c == '\0';
  }
  line_ += c == '\n' ? 1 : 0;
  earlier_ = previous_;
  previous_ = c;
}

void FormScanner::EndLine() {
  if (previous_ == '\n') Note(Flaw::kBlankLine);
  if (IsBlank(previous_)) Note(Flaw::kTrailingBlank);
}

void FormScanner::Note(Flaw flaw) {
  Sightings& seen = seen_[static_cast<int>(flaw)];
  if (seen.last_line == line_) return;
  seen.last_line = line_;
  ++seen.count;
  if (seen.lines.size() < kShownOfEachKind) seen.lines.push_back(line_);
}

}  // namespace qip

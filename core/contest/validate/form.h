// How a file's bytes depart from the exact form that judges ask for: plain
// decimal numbers, single spaces, and an LF after each line. The readers of
// the core forgive all of this, so it is noted on the way to them.

#ifndef CORE_CONTEST_VALIDATE_FORM_H_
#define CORE_CONTEST_VALIDATE_FORM_H_

#include <array>
#include <cstdint>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/io/source.h"

namespace qip {

enum class Flaw {
  kByteOrderMark,
  kStrangeByte,
  kLeadingZero,
  kPlusSign,
  kCrLf,
  kLoneCr,
  kTab,
  kLeadingBlank,
  kDoubledBlank,
  kTrailingBlank,
  kBlankLine,
  kNoFinalNewline,
};

struct FlawInfo {
  Flaw flaw;
  absl::string_view kind;
  absl::string_view description;
  // Whether a judge refuses an output for it, by each rule.
  bool fails_tokens;
  bool fails_lines;
};

// By Flaw.
inline constexpr std::array<FlawInfo, 12> kFlaws = {{
    {Flaw::kByteOrderMark, "byte-order-mark", "a byte-order mark", false, true},
    {Flaw::kStrangeByte, "encoding",
     "a byte that is not plain ASCII text (UTF-16, a Unicode blank, Ctrl-Z?)",
     true, true},
    {Flaw::kLeadingZero, "leading-zero", "a leading zero", true, true},
    {Flaw::kPlusSign, "plus-sign", "a plus sign", true, true},
    {Flaw::kCrLf, "crlf", "a CRLF line end", false, false},
    {Flaw::kLoneCr, "cr", "a CR with no LF after it", false, true},
    {Flaw::kTab, "tab", "a tab", false, false},
    {Flaw::kLeadingBlank, "leading-space", "a leading space", false, true},
    {Flaw::kDoubledBlank, "doubled-space", "a doubled space", false, false},
    {Flaw::kTrailingBlank, "trailing-space", "a trailing space", false, false},
    {Flaw::kBlankLine, "blank-line", "a blank line", false, false},
    {Flaw::kNoFinalNewline, "final-newline", "no final newline", false, false},
}};

// How many findings of one kind are shown.
inline constexpr size_t kShownOfEachKind = 3;

// Passes another source through.
class FormScanner : public Source {
 public:
  struct Sightings {
    int64_t count = 0;           // Of lines.
    std::vector<int64_t> lines;  // The first few.
    int64_t last_line = 0;
  };

  explicit FormScanner(Source& source)
      : Source(source.name()), source_(source) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override;
  std::optional<int64_t> size() const override { return source_.size(); }

  const Sightings& Of(Flaw flaw) const { return seen_[static_cast<int>(flaw)]; }

 private:
  bool SkipBareLines(const char* block);
  void Take(char c);
  void EndLine();
  void Note(Flaw flaw);

  Source& source_;
  std::array<Sightings, kFlaws.size()> seen_;
  bool started_ = false;
  // After a NUL the text may be UTF-16, of which its bytes tell nothing more.
  bool wide_ = false;
  int64_t line_ = 1;
  // The last two bytes.
  char previous_ = '\n';
  char earlier_ = '\n';
};

}  // namespace qip

#endif  // CORE_CONTEST_VALIDATE_FORM_H_

#include "core/read/chunker.h"

#include <cstddef>

#include "absl/strings/string_view.h"
#include "core/io/status.h"
#include "core/read/symbols.h"

namespace qip {
namespace {

// A symbol that starts this near to the end may not be all there.
constexpr size_t kLongestSymbol = 8;

// For text with no LF: just after its last line end, or else its last blank, or
// else 0.
size_t CutBetweenSymbols(absl::string_view text) {
  size_t after_line = 0;
  size_t after_blank = 0;
  for (size_t at = 0; at + kLongestSymbol <= text.size();) {
    const Symbol symbol = NextSymbol(text.substr(at));
    at += symbol.size;
    if (symbol.kind == Symbol::kLineEnd) after_line = at;
    if (symbol.kind == Symbol::kBlank) after_blank = at;
  }
  return after_line > 0 ? after_line : after_blank;
}

}  // namespace

absl::StatusOr<Chunk> Chunker::Next(char* buffer) {
  const size_t kept = rest_.copy(buffer, capacity_);
  QIP_ASSIGN_OR_RETURN(const Source::Got got,
                       decoder_.Read(buffer + kept, capacity_ - kept));
  const absl::string_view text(buffer, kept + got.size);
  size_t cut = got.end ? text.size() : text.rfind('\n') + 1;
  if (cut == 0 && !got.end && text.size() + kLongestSymbol > capacity_) {
    cut = CutBetweenSymbols(text);
    // No number is this long. A second half must not pass for one.
    if (cut == 0) {
      rest_ = "?";
      buffer[text.size() - 1] = '?';
      return Chunk{text};
    }
  }
  rest_.assign(text.data() + cut, text.size() - cut);
  return Chunk{text.substr(0, cut), got.end};
}

}  // namespace qip

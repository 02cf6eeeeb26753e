// What a character means to a reader of numbers, in UTF-8 or in one of the
// legacy code pages that contestants' editors save in.

#ifndef CORE_READ_SYMBOLS_H_
#define CORE_READ_SYMBOLS_H_

#include <cstdint>

#include "absl/strings/string_view.h"

namespace qip {

struct Symbol {
  enum Kind : uint8_t { kDigit, kBlank, kLineEnd, kInvisible, kOther };

  Kind kind;
  uint8_t size;  // In bytes.
  uint8_t digit = 0;

  bool separates() const { return kind == kBlank || kind == kLineEnd; }
};

Symbol NextRareSymbol(absl::string_view text);

// The first symbol of `text`, which is not empty.
inline Symbol NextSymbol(absl::string_view text) {
  const char c = text[0];
  if (c >= '0' && c <= '9') {
    return {Symbol::kDigit, 1, static_cast<uint8_t>(c - '0')};
  }
  if (c == ' ') return {Symbol::kBlank, 1};
  if (c == '\n') return {Symbol::kLineEnd, 1};
  return NextRareSymbol(text);
}

}  // namespace qip

#endif  // CORE_READ_SYMBOLS_H_

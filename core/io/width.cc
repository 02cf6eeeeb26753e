#include "core/io/width.h"

#include <algorithm>

#include "core/io/utf8.h"

namespace qip {
namespace {

// wcwidth() would need a locale, which a static program cannot count on. The
// first row that holds a character decides.
constexpr struct {
  char32_t first;
  char32_t last;
  size_t width;
} kWidths[] = {
    // Marks, and the parts into which a Mac splits kana and Hangul in names.
    {0x0300, 0x036F, 0},
    {0x1160, 0x11FF, 0},
    {0x1AB0, 0x1AFF, 0},
    {0x1DC0, 0x1DFF, 0},
    {0x20D0, 0x20FF, 0},
    {0x3099, 0x309A, 0},
    {0xFE00, 0xFE0F, 0},
    {0xFE20, 0xFE2F, 0},
    // Chinese, Japanese, Korean and their full-width forms.
    {0x1100, 0x115F, 2},
    {0x2E80, 0xA4CF, 2},
    {0xAC00, 0xD7A3, 2},
    {0xF900, 0xFAFF, 2},
    {0xFE10, 0xFE6F, 2},
    {0xFF01, 0xFF60, 2},
    {0xFFE0, 0xFFE6, 2},
    {0x20000, 0x3FFFD, 2},
    // Emoji.
    {0x2705, 0x2705, 2},
    {0x274C, 0x274C, 2},
    {0x2B50, 0x2B50, 2},
    {0x1F300, 0x1FAFF, 2},
};

size_t WidthOf(char32_t code) {
  for (const auto [first, last, width] : kWidths) {
    if (code >= first && code <= last) return width;
  }
  return 1;
}

}  // namespace

size_t DisplayWidth(absl::string_view text) {
  size_t width = 0;
  while (!text.empty()) {
    const auto [code, size] = DecodeUtf8(text);
    width += WidthOf(code);
    text.remove_prefix(std::max<size_t>(size, 1));
  }
  return width;
}

std::string PadRight(absl::string_view text, size_t width) {
  return std::string(text).append(width - std::min(width, DisplayWidth(text)),
                                  ' ');
}

}  // namespace qip

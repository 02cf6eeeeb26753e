// One character of UTF-8 at a time.

#ifndef CORE_IO_UTF8_H_
#define CORE_IO_UTF8_H_

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string>

#include "absl/strings/string_view.h"

namespace qip {

struct Utf8Char {
  char32_t code = 0;
  size_t size = 0;  // 0 if the bytes are not UTF-8.
};

inline bool IsScalarValue(char32_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

inline size_t Utf8Size(char32_t code) {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

// The first character of `text`, which is not empty.
inline Utf8Char DecodeUtf8(absl::string_view text) {
  const auto lead = static_cast<uint8_t>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const size_t size = std::countl_one(lead);
  if (size < 2 || size > 4 || size > text.size()) return {};
  char32_t code = lead & 0x7F >> size;
  for (const char byte : text.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80) return {};
    code = code << 6 | (byte & 0x3F);
  }
  if (!IsScalarValue(code) || Utf8Size(code) != size) return {};
  return {code, size};
}

// Appends U+FFFD for a code that is no character.
inline void AppendUtf8(char32_t code, std::string& text) {
  if (!IsScalarValue(code)) code = 0xFFFD;
  const size_t size = Utf8Size(code);
  size_t shift = 6 * (size - 1);
  text += static_cast<char>((size == 1 ? 0 : 0xFF00 >> size) | code >> shift);
  while (shift > 0) {
    shift -= 6;
    text += static_cast<char>(0x80 | (code >> shift & 0x3F));
  }
}

}  // namespace qip

#endif  // CORE_IO_UTF8_H_

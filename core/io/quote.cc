#include "core/io/quote.h"

#include <cstddef>
#include <cstdint>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "core/io/utf8.h"

namespace qip {
namespace {

bool IsHarmless(char32_t c) {
  return c >= ' ' && !(c >= 0x7F && c < 0xA0) &&
         !(c >= 0x200B && c <= 0x200F) && !(c >= 0x2028 && c <= 0x202E) &&
         !(c >= 0x2060 && c <= 0x206F) && c != 0x061C && c != 0xFEFF;
}

// Takes characters off `text` until the result has `limit` bytes.
std::string TakePrintable(absl::string_view& text, size_t limit) {
  std::string shown;
  while (!text.empty() && shown.size() < limit) {
    const Utf8Char c = DecodeUtf8(text);
    if (c.size > 0 && IsHarmless(c.code)) {
      shown.append(text.data(), c.size);
      text.remove_prefix(c.size);
    } else {
      absl::StrAppendFormat(&shown, "\\x%02X", static_cast<uint8_t>(text[0]));
      text.remove_prefix(1);
    }
  }
  return shown;
}

}  // namespace

std::string Printable(absl::string_view text) {
  return TakePrintable(text, std::string::npos);
}

std::string Quote(absl::string_view text) {
  const std::string shown = TakePrintable(text, 40);
  return absl::StrCat("\"", shown, text.empty() ? "\"" : "...\"");
}

}  // namespace qip

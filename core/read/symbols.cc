#include "core/read/symbols.h"

#include <cstddef>
#include <optional>

#include "absl/strings/match.h"
#include "core/io/utf8.h"

namespace qip {
namespace {

using enum Symbol::Kind;

struct CodeRange {
  char32_t first;
  char32_t last;
  Symbol::Kind kind;
};

constexpr CodeRange kCodeRanges[] = {
    {0x0000, 0x0000, kBlank},  // Padding.
    {0x0009, 0x0009, kBlank},     {0x000B, 0x000C, kBlank},
    {0x000D, 0x000D, kLineEnd},   {0x0004, 0x0004, kBlank},  // Ctrl-D.
    {0x001A, 0x001A, kBlank},                                // Ctrl-Z.
    {0x00A0, 0x00A0, kBlank},     {0x3000, 0x3000, kBlank},
    {0xFF10, 0xFF19, kDigit},  // Full width.
    {0x0085, 0x0085, kLineEnd},   {0x00AD, 0x00AD, kInvisible},
    {0x061C, 0x061C, kInvisible}, {0x0660, 0x0669, kDigit},  // Arabic.
    {0x06F0, 0x06F9, kDigit},                                // Persian.
    {0x0966, 0x096F, kDigit},                                // Devanagari.
    {0x09E6, 0x09EF, kDigit},                                // Bengali.
    {0x0E50, 0x0E59, kDigit},                                // Thai.
    {0x1680, 0x1680, kBlank},     {0x180E, 0x180E, kInvisible},
    {0x2000, 0x200A, kBlank},     {0x200B, 0x200F, kInvisible},
    {0x2028, 0x2029, kLineEnd},   {0x202A, 0x202E, kInvisible},
    {0x202F, 0x202F, kBlank},     {0x205F, 0x205F, kBlank},
    {0x2060, 0x2069, kInvisible}, {0xFE00, 0xFE0F, kInvisible},
    {0xFEFF, 0xFEFF, kInvisible},  // A byte-order mark.
    {0x1D7CE, 0x1D7FF, kDigit},    // Copied from a formula.
};

// Byte sequences with a meaning of their own, the longer first. A digit's is
// that of 0, and the last byte counts up.
constexpr struct {
  absl::string_view bytes;
  Symbol::Kind kind;
} kSequences[] = {
    {"\r\r\n", kLineEnd},  // CRLF written in text mode on Windows.
    {"\r\n", kLineEnd},
    {"&nbsp;", kBlank},
    {"\xC3\xAF\xC2\xBB\xC2\xBF", kInvisible},  // A mark encoded twice.
    {"\xC3\x82\xC2\xA0", kBlank},              // A no-break space, likewise.
    {"\x84\x31\x95\x33", kInvisible},          // GB 18030.
    {"\x81\x30\x84\x32", kBlank},
    {"\xA1\xA1", kBlank},  // GBK, EUC-JP and EUC-KR.
    {"\xA3\xB0", kDigit},
    {"\xA1\x40", kBlank},  // Big5.
    {"\xA2\xAF", kDigit},
    {"\x81\x40", kBlank},  // Shift JIS.
    {"\x82\x4F", kDigit},
    {"\xA0", kBlank},  // Windows and ISO 8859.
    {"\xFF", kBlank},  // DOS.
    {"\xCA", kBlank},  // Mac OS.
    {"\x9A", kBlank},  // KOI8.
};

std::optional<Symbol> MatchSequence(absl::string_view text, size_t at_least) {
  for (const auto& [bytes, kind] : kSequences) {
    const size_t last = bytes.size() - 1;
    if (bytes.size() < at_least || text[0] != bytes[0] || text.size() <= last ||
        !absl::StartsWith(text, bytes.substr(0, last))) {
      continue;
    }
    const auto offset = static_cast<uint8_t>(text[last] - bytes[last]);
    if (offset < (kind == kDigit ? 10 : 1)) {
      return Symbol{kind, static_cast<uint8_t>(bytes.size()), offset};
    }
  }
  return std::nullopt;
}

}  // namespace

Symbol NextRareSymbol(absl::string_view text) {
  // A valid character gives way only to a sequence that is longer.
  const auto [code, size] = DecodeUtf8(text);
  if (const auto symbol = MatchSequence(text, size + 1)) return *symbol;
  if (size == 0) return {kOther, 1};
  for (const auto [first, last, kind] : kCodeRanges) {
    if (code >= first && code <= last) {
      return {kind, static_cast<uint8_t>(size),
              static_cast<uint8_t>((code - first) % 10)};
    }
  }
  return {kOther, static_cast<uint8_t>(size)};
}

}  // namespace qip

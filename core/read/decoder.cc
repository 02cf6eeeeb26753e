#include "core/read/decoder.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "absl/status/statusor.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/string_view.h"
#include "core/io/status.h"
#include "core/io/utf8.h"

namespace qip {
namespace {

// How many bytes of a line tell its encoding.
constexpr size_t kTelltale = 8;

// Whether `bytes` start like `pattern`, where '.' is any ASCII byte but NUL and
// '0' is NUL.
bool Fits(absl::string_view bytes, absl::string_view pattern) {
  return bytes.size() >= pattern.size() &&
         std::equal(pattern.begin(), pattern.end(), bytes.begin(),
                    [](char want, char c) {
                      if (want == '.') return c != 0 && absl::ascii_isascii(c);
                      return c == (want == '0' ? '\0' : want);
                    });
}

// Where the last line of `bytes` starts.
size_t LastLine(absl::string_view bytes) { return bytes.rfind('\n') + 1; }

}  // namespace

absl::StatusOr<Source::Got> Decoder::Read(char* buffer, size_t size) {
  if (decoded_.size() < size && !ended_) {
    // What was left undecoded goes first, so that plain text is never copied.
    const size_t left = decoded_.empty() && undecoded_.size() < size
                            ? undecoded_.copy(buffer, size)
                            : 0;
    undecoded_.erase(0, left);
    QIP_ASSIGN_OR_RETURN(const Got got, raw_.Read(buffer + left, size - left));
    ended_ = got.end;
    absl::string_view bytes(buffer, left + got.size);
    if (PassesThrough(bytes)) {
      // The first bytes of a line wait until they can tell its encoding.
      const size_t line = LastLine(bytes);
      at_line_start_ =
          (line > 0 || at_line_start_) && bytes.size() - line < kTelltale;
      if (!at_line_start_ || ended_) return Got{bytes.size(), ended_};
      undecoded_ = std::string(bytes.substr(line));
      return Got{line, false};
    }
    undecoded_.append(bytes.data(), bytes.size());
    Decode();
  }
  const size_t taken = decoded_.copy(buffer, size);
  decoded_.erase(0, taken);
  return Got{taken, ended_ && decoded_.empty()};
}

bool Decoder::PassesThrough(absl::string_view bytes) const {
  const absl::string_view last = bytes.substr(LastLine(bytes));
  return encoding_.width == 1 && undecoded_.empty() && decoded_.empty() &&
         !absl::StrContains(bytes, '\0') && !Fits(last, "\xFF\xFE") &&
         !Fits(last, "\xFE\xFF");
}

void Decoder::Decode() {
  absl::string_view rest = undecoded_;
  while (rest.size() >= (ended_ ? 1 : kTelltale)) {
    if (at_line_start_) ChooseEncoding(rest);
    rest.remove_prefix(encoding_.width == 1 ? DecodeNarrow(rest)
                                            : DecodeWide(rest));
    at_line_start_ = decoded_.back() == '\n';
  }
  undecoded_.erase(0, undecoded_.size() - rest.size());
}

void Decoder::ChooseEncoding(absl::string_view line) {
  static constexpr struct {
    absl::string_view pattern;
    Encoding encoding;
  } kSigns[] = {{"\xFF\xFE"
                 "00",
                 {4, false}},
                {"00\xFE\xFF", {4, true}},
                {"\xFF\xFE", {2, false}},
                {"\xFE\xFF", {2, true}},
                {".000.000", {4, false}},
                {"000.000.", {4, true}},
                {".0.0", {2, false}},
                {"0.0.", {2, true}}};
  for (const auto& [pattern, encoding] : kSigns) {
    if (Fits(line, pattern)) {
      encoding_ = encoding;
      return;
    }
  }
  // In UTF-16 these would be rare characters.
  if (line.size() >= 2 && absl::ascii_isdigit(line[0]) &&
      (absl::ascii_isdigit(line[1]) || absl::ascii_isspace(line[1])) &&
      !absl::StrContains(line.substr(0, kTelltale), '\0')) {
    encoding_ = {};
  }
}

// Each of these takes at most one line, and returns how many bytes that was.
size_t Decoder::DecodeNarrow(absl::string_view bytes) {
  const size_t size = std::min(bytes.find('\n'), bytes.size() - 1) + 1;
  decoded_.append(bytes.data(), size);
  return size;
}

size_t Decoder::DecodeWide(absl::string_view bytes) {
  const size_t width = encoding_.width;
  if (bytes.size() < width) {
    // The file ends inside a character. A tool may have added an 8-bit newline;
    // otherwise it may have been a digit, and must not vanish.
    const bool newline = bytes == "\n" || bytes == "\r\n" || bytes == "\x1A";
    decoded_ += newline ? '\n' : '?';
    return bytes.size();
  }
  size_t at = 0;
  for (char32_t code = 0;
       code != '\n' && at + (at == 0 ? width : 4) <= bytes.size();) {
    code = UnitAt(bytes.substr(at));
    at += width;
    if (width == 2 && code >> 10 == 0xD800 >> 10 && at + 2 <= bytes.size() &&
        UnitAt(bytes.substr(at)) >> 10 == 0xDC00 >> 10) {
      code =
          0x10000 + ((code & 0x3FF) << 10 | (UnitAt(bytes.substr(at)) & 0x3FF));
      at += 2;
    }
    AppendUtf8(code, decoded_);
  }
  return at;
}

char32_t Decoder::UnitAt(absl::string_view bytes) const {
  char32_t unit = 0;
  for (size_t i = 0; i < encoding_.width; ++i) {
    const size_t next = encoding_.big_endian ? i : encoding_.width - 1 - i;
    unit = unit << 8 | static_cast<uint8_t>(bytes[next]);
  }
  return unit;
}

}  // namespace qip

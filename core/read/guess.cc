#include "core/read/guess.h"

#include <cstddef>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/case.h"

namespace qip {

std::optional<std::string> GuessOtherFile(uint64_t first, size_t count) {
  // No answer is less than this.
  if (first >= kPairWeight) {
    return "expected the `C T` line of an input, but this looks like an answer "
           "file";
  }
  if (count == 4 && first >= kMinK && first <= kMaxK) {
    return "the `C T` line is missing: this looks like `k n m q`";
  }
  return std::nullopt;
}

std::optional<std::string> GuessBinaryFile(absl::string_view bytes) {
  constexpr absl::string_view kUnpack = "an archive: unpack it first";
  constexpr absl::string_view kResave = "a document: save it as plain text";
  constexpr std::pair<absl::string_view, absl::string_view> kSignatures[] = {
      {"PK\x03\x04", "a zip archive or an office document"},
      {"\x1F\x8B", kUnpack},
      {"\xFD"
       "7zXZ",
       kUnpack},
      {"7z\xBC\xAF", kUnpack},
      {"Rar!", kUnpack},
      {"\x28\xB5\x2F\xFD", kUnpack},
      {"{\\rtf", kResave},
      {"%PDF", kResave},
      {"\xD0\xCF\x11\xE0", kResave},
      {"\x7F"
       "ELF",
       "a program"},
  };
  for (const auto& [signature, kind] : kSignatures) {
    if (absl::StartsWith(bytes, signature)) {
      return absl::StrCat("expected the `C T` line, but this looks like ",
                          kind);
    }
  }
  return std::nullopt;
}

}  // namespace qip

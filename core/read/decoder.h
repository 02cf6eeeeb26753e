// Turns UTF-16 and UTF-32 into UTF-8, and passes everything else through.
//
// The encoding may change from one line to the next, as it does when
// PowerShell's >> appends to a file that another program began. Wide text is
// known by a byte-order mark, or by the NUL bytes between its characters.

#ifndef CORE_READ_DECODER_H_
#define CORE_READ_DECODER_H_

#include <cstddef>
#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/io/source.h"

namespace qip {

class Decoder : public Source {
 public:
  explicit Decoder(Source& raw) : Source(raw.name()), raw_(raw) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override;

 private:
  struct Encoding {
    size_t width = 1;
    bool big_endian = false;
  };

  bool PassesThrough(absl::string_view bytes) const;
  void Decode();
  void ChooseEncoding(absl::string_view line);
  size_t DecodeNarrow(absl::string_view bytes);
  size_t DecodeWide(absl::string_view bytes);
  char32_t UnitAt(absl::string_view bytes) const;

  Source& raw_;
  bool ended_ = false;
  Encoding encoding_;
  bool at_line_start_ = true;
  std::string undecoded_;
  std::string decoded_;
};

}  // namespace qip

#endif  // CORE_READ_DECODER_H_

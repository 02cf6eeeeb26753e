// Puts decompositions into the format of docs/certificates.md. It checks
// nothing: that is the job of checker.cc, with which it shares no code.

#ifndef CORE_CERTIFICATE_WRITER_H_
#define CORE_CERTIFICATE_WRITER_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>

#include "absl/strings/string_view.h"
#include "core/cut/decomposition.h"

namespace qip {

// What a certificate starts with. A section for each case with k = 5 follows.
inline constexpr absl::string_view kCertificateTitle = "qipctl-certificate 1\n";

class CertificateWriter {
 public:
  // `emit` takes the text whenever the buffer, of a fixed size, is full.
  explicit CertificateWriter(std::function<void(absl::string_view)> emit);

  // Adds the section of the case `number`, which counts from 1.
  void Write(int64_t number, const Decomposition& decomposition);

  // Emits what is in the buffer.
  void Flush();

 private:
  template <typename... Numbers>
  void WriteLine(Numbers... numbers);

  std::function<void(absl::string_view)> emit_;
  std::unique_ptr<char[]> buffer_;
  size_t used_ = 0;
};

}  // namespace qip

#endif  // CORE_CERTIFICATE_WRITER_H_

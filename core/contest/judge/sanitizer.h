// From a report of ASan or UBSan to the line at fault.

#ifndef CORE_CONTEST_JUDGE_SANITIZER_H_
#define CORE_CONTEST_JUDGE_SANITIZER_H_

#include <optional>
#include <string>
#include <vector>

namespace qip {

// What ASan or UBSan has against a source. All of it is printable.
struct SourceFault {
  std::string place;  // "qip.cpp:12", or just the file if no line is known.
  std::string cause;  // "heap-buffer-overflow".
  std::string code;   // The text of that line.
};

// The words to put before a sanitized program, for a report that we can read.
std::vector<std::string> SanitizerSettings();

// The fault in such a report, at the innermost line that is in `source` or in a
// file beside it. Nothing if `errors` holds no report.
std::optional<SourceFault> FindSourceFault(const std::string& errors,
                                           const std::string& source);

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_SANITIZER_H_

// Says in the problem's words why a line's numbers were refused.

#ifndef CORE_READ_FAULTS_H_
#define CORE_READ_FAULTS_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/strings/string_view.h"
#include "core/case.h"
#include "core/read/layout.h"

namespace qip {

// The fault in one line of `part` that holds only plain integers, if it has
// one. `problem` has its k, and all its ranges if the line is a gap.
std::optional<std::string> FindFault(Part part, const uint64_t* numbers,
                                     const Case& problem);

// The fault of a token that is no plain integer, in place `column` of its line.
std::string WordFault(Part part, int column, absl::string_view word);

// What a file might be whose first line has `count` numbers and not two.
std::optional<std::string> GuessOtherFile(uint64_t first, size_t count);

// What a file is that starts with `bytes`, if it is a kind that holds no text.
std::optional<std::string> GuessBinaryFile(absl::string_view bytes);

}  // namespace qip

#endif  // CORE_READ_FAULTS_H_

// Says what a file is that was given as an input and is none.

#ifndef CORE_READ_GUESS_H_
#define CORE_READ_GUESS_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "absl/strings/string_view.h"

namespace qip {

// What a file might be whose first line has `count` numbers and not two.
std::optional<std::string> GuessOtherFile(uint64_t first, size_t count);

// What a file is that starts with `bytes`, if it is a kind that holds no text.
std::optional<std::string> GuessBinaryFile(absl::string_view bytes);

}  // namespace qip

#endif  // CORE_READ_GUESS_H_

// How wide text is on a terminal, for lining up columns.

#ifndef CORE_IO_WIDTH_H_
#define CORE_IO_WIDTH_H_

#include <cstddef>
#include <string>

#include "absl/strings/string_view.h"

namespace qip {

// The columns that Printable text takes: two for an East Asian character or an
// emoji, none for a combining mark, and one for any other.
size_t DisplayWidth(absl::string_view text);

// `text`, with spaces after it up to `width` columns.
std::string PadRight(absl::string_view text, size_t width);

}  // namespace qip

#endif  // CORE_IO_WIDTH_H_

// Makes text from a file or a file name safe to show on a terminal.

#ifndef CORE_IO_QUOTE_H_
#define CORE_IO_QUOTE_H_

#include <string>

#include "absl/strings/string_view.h"

namespace qip {

// `text` as one line of valid UTF-8. Control characters, marks that reorder
// text, and bytes that are not UTF-8 become \xNN.
std::string Printable(absl::string_view text);

// Printable, cut to a few dozen bytes, and in double quotes.
std::string Quote(absl::string_view text);

}  // namespace qip

#endif  // CORE_IO_QUOTE_H_

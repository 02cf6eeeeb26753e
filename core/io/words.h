// Small pieces of English for messages.

#ifndef CORE_IO_WORDS_H_
#define CORE_IO_WORDS_H_

#include <cstdint>
#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"

namespace qip {

// "1 case", "2 cases", and with `many` given, "2 queries".
inline std::string Count(int64_t count, absl::string_view one,
                         absl::string_view many = "") {
  if (count == 1) return absl::StrCat("1 ", one);
  return many.empty() ? absl::StrCat(count, " ", one, "s")
                      : absl::StrCat(count, " ", many);
}

}  // namespace qip

#endif  // CORE_IO_WORDS_H_

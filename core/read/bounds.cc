#include "core/read/bounds.h"

#include <algorithm>
#include <cassert>
#include <cstddef>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/substitute.h"
#include "core/io/quote.h"

namespace qip {

std::string Bounds::Explain(absl::Span<const uint64_t> line) const {
  assert(!Admit(line));
  for (size_t i = 0; i < line.size(); ++i) {
    if (!columns_[i].Admits(line[i])) {
      return Refusal(i, absl::StrCat(static_cast<int64_t>(line[i])));
    }
  }
  return absl::StrCat("l is above r: expected l <= r, found ", line[0], " ",
                      line[1]);
}

std::string Bounds::ExplainWord(size_t column, absl::string_view word) const {
  if (std::all_of(word.begin() + (word[0] == '-' || word[0] == '+' ? 1 : 0),
                  word.end(), absl::ascii_isdigit)) {
    return Refusal(column, Quote(word));
  }
  absl::string_view advice = "";
  if (absl::StrContains(word, ',')) {
    advice = ": leave out the commas, and put spaces between numbers";
  } else if (word.find_first_of("eE^") != absl::string_view::npos) {
    advice = ": write out all its digits, with no exponent";
  } else if (absl::StrContains(word, '.')) {
    advice = ": it may have no decimal point";
  }
  return absl::StrCat(Quote(word), " is not a plain integer", advice);
}

std::string Bounds::Refusal(size_t column, absl::string_view found) const {
  return absl::StrCat(
      absl::Substitute(columns_[column].demand, columns_[column].most),
      ", found ", found);
}

}  // namespace qip

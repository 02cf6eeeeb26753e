#include "core/read/faults.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/io/quote.h"

namespace qip {
namespace {

// What each number must be, by Part and column.
absl::string_view Rule(Part part, int column) {
  constexpr absl::string_view kWeights = "weights are 0 to 10^12";
  constexpr absl::string_view kVariables = "variables count from 1 to n";
  constexpr absl::string_view kRules[][4] = {
      {"C must be a test point number or 0", "T must be 1 to 10^9"},
      {"k must be 3, 4 or 5", "n must be 1 to the limit of 10^6",
       "m must be 0 to the limit of 10^7", "q must be 0 to the limit of 10^9"},
      {"l must be 1 to k", "r must be 1 to k"},
      {kVariables, kVariables, "b must be 0 or more"},
      {kWeights, kWeights, kWeights},
  };
  return kRules[static_cast<int>(part)][column];
}

struct Bounds {
  uint64_t least;
  uint64_t most;
};

}  // namespace

std::optional<std::string> FindFault(Part part, const uint64_t* numbers,
                                     const Case& problem) {
  const auto check = [&](std::initializer_list<Bounds> all,
                         absl::string_view most_is = "") {
    std::optional<std::string> fault;
    for (int column = 0; !fault && column < std::ssize(all); ++column) {
      const auto [least, most] = all.begin()[column];
      if (numbers[column] >= least && numbers[column] <= most) continue;
      fault = absl::StrCat(Rule(part, column),
                           most_is.empty() ? "" : absl::StrCat(most_is, most),
                           ", found ", numbers[column]);
    }
    return fault;
  };
  const Bounds value = {1, static_cast<uint64_t>(problem.k)};
  const Bounds variable = {1, problem.ranges.size()};
  const Bounds weight = {0, kMaxWeight};
  switch (part) {
    case Part::kHeader:
      return check({{0, UINT64_MAX}, {1, kMaxCases}});
    case Part::kSizes:
      return check({{kMinK, kMaxK},
                    {1, kMaxVariables},
                    {0, kMaxGaps},
                    {0, kMaxQueries}});
    case Part::kRange:
      if (auto fault = check({value, value}, " = ")) return fault;
      if (numbers[0] <= numbers[1]) return std::nullopt;
      return absl::StrCat("l is above r: expected l <= r, found ", numbers[0],
                          " ", numbers[1]);
    case Part::kGap:
      return check({variable, variable}, " = ");
    default:
      return problem.k == 3   ? check({weight})
             : problem.k == 4 ? check({weight, weight})
                              : check({weight, weight, weight});
  }
}

std::string WordFault(Part part, int column, absl::string_view word) {
  if (std::all_of(word.begin() + (word[0] == '-' || word[0] == '+' ? 1 : 0),
                  word.end(), absl::ascii_isdigit)) {
    return absl::StrCat(Rule(part, column), ", found ", Quote(word));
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

#include "core/contest/judge/messages.h"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "core/io/quote.h"

namespace qip {
namespace {

using Lines = std::vector<std::string>;

constexpr int kMostFirstLines = 40;
constexpr int kMostLastLines = 20;
constexpr int kLinesAtEachEndOfTrace = 4;
constexpr size_t kMostLineBytes = 1000;

Lines PrintableLines(absl::string_view text) {
  Lines lines;
  for (absl::string_view line :
       absl::StrSplit(text, '\n', absl::SkipWhitespace())) {
    line = absl::StripTrailingAsciiWhitespace(line);
    lines.push_back(Printable(absl::StrReplaceAll(
                        line.substr(0, kMostLineBytes), {{"\t", "    "}})) +
                    (line.size() > kMostLineBytes ? "..." : ""));
    // After this a sanitizer only dumps its own state.
    if (absl::StartsWith(line, "SUMMARY: AddressSanitizer")) break;
  }
  return lines;
}

// The frames of a stack trace are indented, in every language.
bool IsFrame(const std::string& line) { return absl::StartsWith(line, " "); }

// Puts a mark in place of the lines from `first` to `last`, and returns it.
Lines::iterator LeaveOut(Lines& lines, Lines::iterator first,
                         Lines::iterator last) {
  return lines.insert(lines.erase(first, last), " ...");
}

}  // namespace

std::string FirstLines(absl::string_view errors) {
  Lines lines = PrintableLines(errors);
  if (lines.size() > kMostFirstLines)
    LeaveOut(lines, lines.begin() + kMostFirstLines, lines.end());
  return absl::StrJoin(lines, "\n");
}

std::string LastLines(absl::string_view errors) {
  Lines lines = PrintableLines(errors);
  for (auto line = lines.begin(); line != lines.end(); ++line) {
    const auto end = std::find_if_not(line, lines.end(), IsFrame);
    if (end - line > 2 * kLinesAtEachEndOfTrace + 1) {
      line = LeaveOut(lines, line + kLinesAtEachEndOfTrace,
                      end - kLinesAtEachEndOfTrace);
    }
  }
  if (lines.size() > kMostLastLines)
    LeaveOut(lines, lines.begin(), lines.end() - kMostLastLines);
  return absl::StrJoin(lines, "\n");
}

std::string Headline(absl::string_view errors) {
  const Lines lines = PrintableLines(errors);
  const auto last = std::find_if_not(lines.rbegin(), lines.rend(), IsFrame);
  return last == lines.rend() ? "" : *last;
}

}  // namespace qip

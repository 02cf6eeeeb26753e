#include "core/contest/compare/answer_reader.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "absl/strings/numbers.h"
#include "core/case.h"
#include "core/io/quote.h"

namespace qip {
namespace {

// A negative integer is a wrong answer, but its form is fine.
bool IsNegativeInteger(absl::string_view word) {
  int64_t value = 0;
  return absl::SimpleAtoi(word, &value) && value < 0;
}

// Whether the tokens start with `C T` and `k n m q`.
bool StartsLikeInput(const Tokens& tokens) {
  const auto starts_line = [&](size_t i) {
    return tokens.steps[i] != kSameLine;
  };
  return tokens.size > 6 && tokens.values[0] < kPairWeight && !starts_line(1) &&
         starts_line(2) && tokens.values[2] >= kMinK &&
         tokens.values[2] <= kMaxK && !starts_line(5) && starts_line(6);
}

}  // namespace

std::optional<int64_t> ValueOfWord(absl::string_view word) {
  // A long double holds every int64_t, and absl has no parser for it.
  const std::string text(word);
  char* end = nullptr;
  const long double value = std::strtold(text.c_str(), &end);
  if (*end != '\0' || !(std::abs(value) < 0x1p63L) ||
      value != std::floor(value)) {
    return std::nullopt;
  }
  return static_cast<int64_t>(value);
}

absl::StatusOr<absl::Span<const uint64_t>> AnswerReader::Next() {
  while (!reader_.done()) {
    QIP_RETURN_IF_ERROR(reader_.Advance());
    const Tokens& tokens = reader_.tokens();
    Survey(tokens);
    if (tokens.size > 0) return absl::MakeConstSpan(tokens.values, tokens.size);
  }
  return absl::Span<const uint64_t>();
}

void AnswerReader::Survey(const Tokens& tokens) {
  if (taken_ == 0) looks_like_input_ = StartsLikeInput(tokens);
  cursor_.Start(tokens);
  if (!tokens.texts.empty() && !first_text_) {
    first_text_ = {cursor_.LineOf(tokens.texts[0]),
                   "the text " + Quote(tokens.texts[0].text), true};
  }
  while (!cursor_.done()) {
    const int64_t line = cursor_.next_line();
    if (line != taken_ + 1 && !first_stray_) {
      first_stray_ = {line,
                      absl::StrCat("answer ", taken_ + 1,
                                   ", which belongs on line ", taken_ + 1),
                      false};
    }
    const size_t count = std::max<size_t>(
        tokens.words.empty() ? cursor_.RegularLines(1, tokens.size) : 0, 1);
    const uint64_t token = *cursor_.TakeLines(1, count);
    taken_ += static_cast<int64_t>(count);
    if (token >= kWord && !first_word_ && !IsNegativeInteger(Spell(token))) {
      first_word_ = {line,
                     Quote(Spell(token)) + ", which is no plain 64-bit integer",
                     true};
    }
  }
}

std::vector<FormFault> AnswerReader::Faults() const {
  std::vector<FormFault> faults;
  for (const FlawInfo& info : kFlaws) {
    const FormScanner::Sightings& seen = form_.Of(info.flaw);
    if (seen.count == 0 || !info.fails_lines) continue;
    faults.push_back(
        {seen.lines[0], std::string(info.description), info.fails_tokens});
  }
  for (const auto& fault : {first_word_, first_text_, first_stray_}) {
    if (fault) faults.push_back(*fault);
  }
  std::ranges::stable_sort(faults, {}, &FormFault::line);
  return faults;
}

}  // namespace qip

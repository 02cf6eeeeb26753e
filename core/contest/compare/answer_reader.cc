#include "core/contest/compare/answer_reader.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdlib>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "core/case.h"
#include "core/io/status.h"
#include "core/read/bounds.h"

namespace qip {
namespace {

// Whether the tokens start with the lines `C T` and `k n m q`.
bool StartsLikeInput(const Tokens& tokens) {
  if (tokens.size <= 6) return false;
  for (size_t i = 1; i <= 6; ++i) {
    if ((tokens.steps[i] != kSameLine) != (i == 2 || i == 6)) return false;
  }
  // No answer is as small as a k.
  return tokens.values[2] >= kMinK && tokens.values[2] <= kMaxK &&
         Bounds(Part::kHeader, {}).Admit({tokens.values, 2});
}

// The integer that a numeral stands for, if any.
std::optional<int64_t> ValueOf(const std::string& numeral) {
  // A long double holds every int64_t, and absl has no parser for it.
  char* end = nullptr;
  const long double value = std::strtold(numeral.c_str(), &end);
  if (*end != '\0' || !(std::abs(value) < 0x1p63L) ||
      value != std::floor(value)) {
    return std::nullopt;
  }
  return static_cast<int64_t>(value);
}

// For a token that is no plain integer.
Word Classify(int64_t line, const std::string& text) {
  if (int64_t value = 0; absl::SimpleAtoi(text, &value) && value < 0) {
    return {Word::kInteger, line, value};
  }
  if (std::ranges::none_of(text, absl::ascii_isdigit)) {
    return {Word::kText, line, std::nullopt, text};
  }
  return {Word::kNumeral, line, ValueOf(text), text};
}

}  // namespace

AnswerReader::AnswerReader(Source& source, MixedLine mixed)
    : form_(source), reader_(form_, mixed) {
  cursor_.Start(reader_.tokens());
}

absl::Status AnswerReader::Advance() {
  while (true) {
    if (const TextLine* text = cursor_.TakeText()) {
      word_ = {text->comment ? Word::kComment : Word::kText,
               cursor_.LineOf(*text), std::nullopt, text->text};
    } else if (!cursor_.done()) {
      TakeToken();
    } else if (reader_.done()) {
      word_ = {Word::kEnd, word_.line};
    } else {
      QIP_RETURN_IF_ERROR(reader_.Advance());
      if (cursor_.line() == 0) {
        looks_like_input_ = StartsLikeInput(reader_.tokens());
      }
      cursor_.Start(reader_.tokens());
      continue;
    }
    return absl::OkStatus();
  }
}

void AnswerReader::TakeToken() {
  const uint64_t token = cursor_.Take();
  if (token >= kWord) {
    word_ = Classify(cursor_.line(), reader_.tokens().Spell(token));
    return;
  }
  word_.kind = Word::kInteger;
  word_.line = cursor_.line();
  word_.value = static_cast<int64_t>(token);
}

}  // namespace qip

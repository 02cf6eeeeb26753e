#include "core/read/tokenize.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/string_view.h"
#include "absl/strings/strip.h"
#include "core/read/symbols.h"

namespace qip {
namespace {

// More than any message shows.
constexpr size_t kKeptBytes = 64;

// Whether a word was surely meant as a number.
bool LooksNumeric(absl::string_view word) {
  return (absl::ascii_isdigit(word[0]) || absl::StrContains("+-.,", word[0])) &&
         std::ranges::any_of(word, absl::ascii_isdigit) &&
         std::ranges::all_of(word, absl::ascii_isascii);
}

bool StartsComment(absl::string_view word) {
  return word[0] == '#' || absl::StartsWith(word, "//") ||
         absl::StartsWith(word, "```") || absl::StartsWith(word, "~~~");
}

class Tokenizer {
 public:
  Tokenizer(Tokens& tokens, MixedLine mixed) : tokens_(tokens), mixed_(mixed) {}

  // Returns false, having done nothing, if the lines are not plain.
  bool TakePlain(const Kernels& kernels, absl::string_view lines) {
    const auto scanned = kernels.scan(lines, tokens_.values + tokens_.size,
                                      tokens_.steps + tokens_.size);
    if (!scanned) return false;
    StartLine(tokens_.size);
    tokens_.size += scanned->numbers;
    tokens_.lines += static_cast<int64_t>(scanned->lines);
    tokens_.largest = std::max(tokens_.largest, scanned->largest);
    previous_line_ = tokens_.lines - 1;
    return true;
  }

  void TakeLine(absl::string_view& text) {
    const absl::string_view line = text;
    const size_t first = tokens_.size;
    uint64_t largest = 0;
    absl::string_view other;  // The first word that is not data.
    for (SkipBlanks(text); !AtLineEnd(text); SkipBlanks(text)) {
      const char* const start = text.data();
      const uint64_t value = TakeWord(text);
      const absl::string_view word(start, text.data() - start);
      if (!other.empty()) continue;
      const bool among_tokens =
          mixed_ == MixedLine::kTokens && tokens_.size > first;
      if (value == kWord && !LooksNumeric(word) &&
          (!among_tokens || StartsComment(word))) {
        other = word;
      } else {
        largest = std::max(largest, Add(value, word));
      }
    }

    const bool comment = !other.empty() && StartsComment(other);
    const bool had_numbers = tokens_.size > first;
    if (!other.empty() && !comment) tokens_.size = first;
    if (tokens_.size > first) {
      StartLine(first);
      tokens_.largest = std::max(tokens_.largest, largest);
    }
    if (!other.empty()) {
      // In a long line, show the word at fault.
      const bool whole = !comment && other.end() <= line.begin() + 30;
      const absl::string_view shown(
          whole ? line.data() : other.data(),
          text.data() - (whole ? line : other).data());
      tokens_.texts.push_back({tokens_.size, tokens_.lines,
                               std::string(shown.substr(0, kKeptBytes)),
                               comment, had_numbers && !comment});
    }
    if (text.empty()) return;
    text.remove_prefix(NextSymbol(text).size);
    ++tokens_.lines;
  }

  void Finish() {
    const bool open = previous_line_ == tokens_.lines && !tokens_.last;
    tokens_.steps[tokens_.size] = open ? kSameLine : kNextLine;
  }

 private:
  static bool AtLineEnd(absl::string_view text) {
    return text.empty() || NextSymbol(text).kind == Symbol::kLineEnd;
  }

  static void SkipBlanks(absl::string_view& text) {
    while (!text.empty()) {
      const Symbol symbol = NextSymbol(text);
      if (symbol.kind != Symbol::kBlank && symbol.kind != Symbol::kInvisible) {
        return;
      }
      text.remove_prefix(symbol.size);
    }
  }

  // Returns kWord unless the word is a plain integer, with a plus or without.
  static uint64_t TakeWord(absl::string_view& text) {
    absl::ConsumePrefix(&text, "+");
    uint64_t value = 0;
    bool any_digit = false;
    while (!text.empty()) {
      const Symbol symbol = NextSymbol(text);
      if (symbol.separates()) break;
      text.remove_prefix(symbol.size);
      if (symbol.kind == Symbol::kInvisible) continue;
      any_digit = true;
      const bool fits = symbol.kind == Symbol::kDigit && value <= kWord / 10;
      value = fits ? std::min(value * 10 + symbol.digit, kWord) : kWord;
    }
    return any_digit ? value : kWord;
  }

  uint64_t Add(uint64_t value, absl::string_view word) {
    if (value == kWord) {
      value += tokens_.words.size();
      tokens_.words.emplace_back(word.substr(0, kKeptBytes));
    }
    tokens_.values[tokens_.size] = value;
    tokens_.steps[tokens_.size++] = kSameLine;
    return value;
  }

  // Notes that `token` is the first on the current line.
  void StartLine(size_t token) {
    const bool after_text =
        !tokens_.texts.empty() && tokens_.texts.back().token == token;
    const bool next =
        token > 0 && tokens_.lines == previous_line_ + 1 && !after_text;
    tokens_.steps[token] = next ? kNextLine : kJump;
    if (!next) tokens_.jump_lines.push_back(tokens_.lines);
    previous_line_ = tokens_.lines;
  }

  Tokens& tokens_;
  MixedLine mixed_;
  int64_t previous_line_ = -1;  // Of the last token.
};

}  // namespace

void Tokenize(Chunk chunk, Tokens& tokens, const Kernels* kernels,
              MixedLine mixed) {
  tokens.size = 0;
  tokens.largest = 0;
  tokens.last = chunk.last;
  tokens.lines = 0;
  tokens.jump_lines.clear();
  tokens.texts.clear();
  tokens.words.clear();
  Tokenizer tokenizer(tokens, mixed);
  for (absl::string_view text = chunk.text; !text.empty();) {
    const absl::string_view window = text.substr(0, kMaxScanBytes);
    const absl::string_view lines = window.substr(0, window.rfind('\n') + 1);
    if (kernels != nullptr && !lines.empty() &&
        tokenizer.TakePlain(*kernels, lines)) {
      text.remove_prefix(lines.size());
      continue;
    }
    const char* const stop = lines.empty() ? window.end() : lines.end();
    while (text.data() < stop) tokenizer.TakeLine(text);
  }
  tokenizer.Finish();
}

}  // namespace qip

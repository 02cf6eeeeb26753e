// The numbers of one chunk, with enough to tell the line of each. Making them
// takes no knowledge of what came before, so chunks are tokenized in parallel.

#ifndef CORE_READ_TOKENS_H_
#define CORE_READ_TOKENS_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/kernels/arena.h"

namespace qip {

// A token that looks like a number but is no plain integer below 2^63, such as
// -5 or 1e12, has this plus its index in `words` as its value. It thus fails
// every range check, and costs clean files nothing.
inline constexpr uint64_t kWord = uint64_t{1} << 63;

// Where a token stands, relative to the one before.
enum Step : uint8_t { kSameLine, kNextLine, kJump };

// A line, or the comment at the end of one, that is text and not data.
struct TextLine {
  size_t token;  // The first that follows.
  int64_t line;
  std::string text;
  bool comment;           // Marked as one, or a code fence.
  bool starts_like_data;  // With a number.
};

struct Tokens {
  Tokens(Arena& arena, size_t chunk_bytes)
      : values(arena.Take<uint64_t>(chunk_bytes / 2 + 1)),
        steps(arena.Take<uint8_t>(chunk_bytes / 2 + 2)) {}

  // How the token `value` was written, if it is a word; else its digits.
  std::string Spell(uint64_t value) const {
    return value >= kWord ? words[value - kWord] : std::to_string(value);
  }

  uint64_t* values;
  // steps[size] is kSameLine if the chunk ends inside the last token's line.
  uint8_t* steps;
  size_t size = 0;
  uint64_t largest = 0;
  bool last = false;  // Whether the file ends here.

  // Lines count from 0 at the start of the chunk. The first token is a jump,
  // and so is each that follows a blank line or text.
  int64_t lines = 0;
  std::vector<int64_t> jump_lines;
  std::vector<TextLine> texts;
  std::vector<std::string> words;
};

}  // namespace qip

#endif  // CORE_READ_TOKENS_H_

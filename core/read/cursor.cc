#include "core/read/cursor.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <cstring>
#include <vector>

namespace qip {
namespace {

// A multiple of every width.
constexpr size_t kPatternSize = 1536;

// The steps that follow the first token of regular lines, by their width.
constexpr auto kPatterns = [] {
  std::array<std::array<uint8_t, kPatternSize>, kWidestLine> patterns = {};
  for (size_t width = 1; width <= kWidestLine; ++width) {
    for (size_t i = width - 1; i < kPatternSize; i += width) {
      patterns[width - 1][i] = kNextLine;
    }
  }
  return patterns;
}();

}  // namespace

void Cursor::Start(const Tokens& tokens) {
  tokens_ = &tokens;
  at_ = jumps_ = texts_ = 0;
  first_line_ = next_chunk_line_;
  next_chunk_line_ += tokens.lines;
}

int64_t Cursor::next_line() const {
  assert(!done());
  const uint8_t step = tokens_->steps[at_];
  return step == kJump ? first_line_ + tokens_->jump_lines[jumps_]
                       : line_ + step;
}

const TextLine* Cursor::TakeText() {
  const std::vector<TextLine>& texts = tokens_->texts;
  if (texts_ == texts.size() || texts[texts_].token > at_) return nullptr;
  return &texts[texts_++];
}

uint64_t Cursor::Take() { return *TakeLines(1, 1); }

size_t Cursor::TokensOnLine() const {
  if (next_line() == line_) return 0;
  for (size_t end = at_ + 1; end <= tokens_->size; ++end) {
    if (tokens_->steps[end] != kSameLine) return end - at_;
  }
  return 0;
}

size_t Cursor::RegularLines(int width, size_t most) const {
  assert(width >= 1 && width <= kWidestLine);
  if (next_line() == line_) return 0;
  const size_t wanted = std::min(most * width, tokens_->size - at_);
  const uint8_t* const steps = tokens_->steps + at_ + 1;
  const uint8_t* const pattern = kPatterns[width - 1].data();
  size_t matched = 0;
  while (matched < wanted) {
    const size_t size = std::min(wanted - matched, kPatternSize);
    if (std::memcmp(steps + matched, pattern, size) != 0) {
      matched =
          std::mismatch(steps + matched, steps + wanted, pattern).first - steps;
      break;
    }
    matched += size;
  }
  return matched / width;
}

const uint64_t* Cursor::TakeLines(int width, size_t count) {
  assert(count > 0 && at_ + width * count <= tokens_->size);
  line_ = next_line() + static_cast<int64_t>(count) - 1;
  jumps_ += tokens_->steps[at_] == kJump ? 1 : 0;
  const uint64_t* const values = tokens_->values + at_;
  at_ += width * count;
  return values;
}

}  // namespace qip

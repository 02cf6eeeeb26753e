// Walks through the tokens of one chunk after another, and knows the line.
//
// Take a chunk's texts and tokens in their order, until done() and no text is
// left. All that speaks of the next token assumes that there is one.

#ifndef CORE_READ_CURSOR_H_
#define CORE_READ_CURSOR_H_

#include <cstddef>
#include <cstdint>

#include "core/read/layout.h"
#include "core/read/tokens.h"

namespace qip {

class Cursor {
 public:
  // Moves on to the next chunk, which must outlive its use. The one before must
  // have been used up.
  void Start(const Tokens& tokens);

  bool done() const { return at_ == tokens_->size; }
  size_t at() const { return at_; }

  // The line, from 1, of the next token and of the one taken last.
  int64_t next_line() const;
  int64_t line() const { return line_; }

  // The next text that stands before the next token, or null.
  const TextLine* TakeText();
  int64_t LineOf(const TextLine& text) const { return first_line_ + text.line; }

  uint64_t Take();

  // How many tokens the next token's line has from it on. Returns 0 if the line
  // began earlier or goes on in the next chunk.
  size_t TokensOnLine() const;

  // How many of the coming lines, up to `most`, directly follow each other and
  // have `width` tokens each, 1 to kWidestLine. It may fall short by one.
  size_t RegularLines(int width, size_t most) const;

  // Takes at most as many lines as RegularLines() gave, and returns their
  // tokens.
  const uint64_t* TakeLines(int width, size_t count);

 private:
  const Tokens* tokens_ = nullptr;
  size_t at_ = 0;
  size_t jumps_ = 0;
  size_t texts_ = 0;
  int64_t line_ = 0;
  int64_t first_line_ = 1;
  int64_t next_chunk_line_ = 1;
};

}  // namespace qip

#endif  // CORE_READ_CURSOR_H_

// Text to tokens: by the vector kernel wherever the text is plain, and symbol
// by symbol elsewhere, a few kilobytes at a time.

#ifndef CORE_READ_TOKENIZE_H_
#define CORE_READ_TOKENIZE_H_

#include <cstddef>

#include "core/kernels/kernels.h"
#include "core/read/chunker.h"
#include "core/read/tokens.h"

namespace qip {

// The memory that one chunk passes through.
struct ChunkBuffers {
  explicit ChunkBuffers(size_t chunk_bytes)
      : arena(chunk_bytes > 8192),
        text(arena.Take<char>(chunk_bytes)),
        tokens(arena, chunk_bytes) {}

  Arena arena;
  char* text;
  Tokens tokens;
};

// What to make of a line that starts with a number and goes on with other
// words.
enum class MixedLine {
  kText,    // Such as the title "2022 NOI".
  kTokens,  // A judge reads those numbers, so each word is a token.
};

// Replaces `tokens`, which were made for a chunk of at least this size. The
// chunk's text needs kKernelSlack. With null `kernels` all of it goes symbol by
// symbol, to the same effect.
void Tokenize(Chunk chunk, Tokens& tokens,
              const Kernels* kernels = &ActiveKernels(),
              MixedLine mixed = MixedLine::kText);

}  // namespace qip

#endif  // CORE_READ_TOKENIZE_H_

// Text to tokens: by the vector kernel wherever the text is plain, and symbol
// by symbol elsewhere, a few kilobytes at a time.

#ifndef CORE_READ_TOKENIZE_H_
#define CORE_READ_TOKENIZE_H_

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

// Replaces `tokens`. The chunk's text needs kKernelSlack. With null `kernels`
// all of it goes symbol by symbol, to the same effect.
void Tokenize(Chunk chunk, Tokens& tokens,
              const Kernels* kernels = &ActiveKernels());

}  // namespace qip

#endif  // CORE_READ_TOKENIZE_H_

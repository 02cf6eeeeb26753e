// The tokens of a source, a chunk at a time, on one thread.

#ifndef CORE_READ_TOKEN_READER_H_
#define CORE_READ_TOKEN_READER_H_

#include "core/io/source.h"
#include "core/io/status.h"
#include "core/read/chunker.h"
#include "core/read/tokenize.h"

namespace qip {

class TokenReader {
 public:
  explicit TokenReader(Source& source)
      : buffers_(ChunkBytesFor(source)),
        chunker_(source, ChunkBytesFor(source)) {}

  bool done() const { return buffers_.tokens.last; }

  // Replaces tokens() with those of the next chunk, which may have none.
  absl::Status Advance() {
    QIP_ASSIGN_OR_RETURN(const Chunk chunk, chunker_.Next(buffers_.text));
    Tokenize(chunk, buffers_.tokens);
    return absl::OkStatus();
  }

  Tokens& tokens() { return buffers_.tokens; }
  const Tokens& tokens() const { return buffers_.tokens; }

 private:
  ChunkBuffers buffers_;
  Chunker chunker_;
};

}  // namespace qip

#endif  // CORE_READ_TOKEN_READER_H_

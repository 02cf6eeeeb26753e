// The tokens of a source, a chunk at a time, on one thread. It forgives
// every encoding, blank and line end that docs/format.md lists, and takes
// constant memory. A Cursor tells the line of each token.
//
//   for (TokenReader reader(source); !reader.done();) {
//     QIP_RETURN_IF_ERROR(reader.Advance());
//     Use(reader.tokens());
//   }

#ifndef CORE_READ_TOKEN_READER_H_
#define CORE_READ_TOKEN_READER_H_

#include <cassert>

#include "absl/status/status.h"
#include "core/io/source.h"
#include "core/io/status.h"
#include "core/read/chunker.h"
#include "core/read/tokenize.h"

namespace qip {

class TokenReader {
 public:
  // `source` must outlive the reader.
  explicit TokenReader(Source& source, MixedLine mixed = MixedLine::kText)
      : mixed_(mixed),
        buffers_(ChunkBytesFor(source)),
        chunker_(source, ChunkBytesFor(source)) {}

  bool done() const { return buffers_.tokens.last; }

  // Replaces tokens() with those of the next chunk, which may have none. Fails
  // only if the source does.
  absl::Status Advance() {
    assert(!done());
    QIP_ASSIGN_OR_RETURN(const Chunk chunk, chunker_.Next(buffers_.text));
    Tokenize(chunk, buffers_.tokens, &ActiveKernels(), mixed_);
    return absl::OkStatus();
  }

  Tokens& tokens() { return buffers_.tokens; }
  const Tokens& tokens() const { return buffers_.tokens; }

 private:
  MixedLine mixed_;
  ChunkBuffers buffers_;
  Chunker chunker_;
};

}  // namespace qip

#endif  // CORE_READ_TOKEN_READER_H_

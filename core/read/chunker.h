// Cuts a source into chunks of text that can each be tokenized alone.
//
// The chunks, one after another, are the decoded source. No number and no
// symbol is split, nor is a line that fits a chunk; a word that does not fit is
// spoilt with a '?', so that its halves do not pass for numbers.

#ifndef CORE_READ_CHUNKER_H_
#define CORE_READ_CHUNKER_H_

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/io/source.h"
#include "core/read/decoder.h"

namespace qip {

// A chunk, its numbers and its answers fit the second-level cache together.
inline constexpr size_t kChunkBytes = size_t{256} << 10;

// kChunkBytes, or less if all of `source` fits in less.
inline size_t ChunkBytesFor(const Source& source) {
  return std::clamp<int64_t>(source.size().value_or(kChunkBytes) + 1, 256,
                             kChunkBytes);
}

struct Chunk {
  absl::string_view text;
  bool last = false;
};

class Chunker {
 public:
  // `capacity` is the most bytes in a chunk, and at least 64.
  Chunker(Source& source, size_t capacity)
      : decoder_(source), capacity_(capacity) {
    assert(capacity >= 64);
  }

  // Reads the next chunk into `buffer`, of `capacity` bytes. It ends with a
  // line where it can, else with a blank. It is empty if a pipe is silent.
  absl::StatusOr<Chunk> Next(char* buffer);

 private:
  Decoder decoder_;
  size_t capacity_;
  std::string rest_;  // What followed the last cut.
};

}  // namespace qip

#endif  // CORE_READ_CHUNKER_H_

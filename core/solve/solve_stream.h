// The solve loop: an input file in, its answers out, in constant memory but for
// the case at hand.
//
// Each thread takes a chunk through all the stages, so that its bytes stay in
// one core's cache. The stages marked * take the chunks in order.
//
//   read* -> tokenize -> load* -> solve cases, answer queries, format -> write*

#ifndef CORE_SOLVE_SOLVE_STREAM_H_
#define CORE_SOLVE_SOLVE_STREAM_H_

#include "absl/status/status.h"
#include "core/io/sink.h"
#include "core/io/source.h"
#include "core/read/chunker.h"
#include "core/read/loader.h"
#include "core/solve/monitor.h"
#include "core/strategy.h"

namespace qip {

struct StreamOptions {
  const Strategy* strategy = nullptr;  // Null leaves it to the dispatcher.
  bool witness = false;
  int threads = 1;
  Notes notes;
  Monitor* monitor = nullptr;
  // Tests lower this to try the boundaries between chunks.
  size_t chunk_bytes = kChunkBytes;
};

// After an error, what has been written is a right start of the answers. Does
// not commit the sink.
absl::Status SolveStream(Source& source, Sink& sink,
                         const StreamOptions& options = {});

// The same from memory to memory.
absl::StatusOr<std::string> SolveText(absl::string_view input,
                                      const StreamOptions& options = {});

}  // namespace qip

#endif  // CORE_SOLVE_SOLVE_STREAM_H_

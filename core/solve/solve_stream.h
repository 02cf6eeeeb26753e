// The solve loop: an input file in, its answers out, in constant memory but for
// the case at hand.
//
// Each thread takes a chunk through all the stages, so that its bytes stay in
// one core's cache. The stages marked * take the chunks in order. A thread that
// waits for its turn helps to solve a large case meanwhile.
//
//   read* -> tokenize -> load* -> solve cases, answer queries, format -> write*

#ifndef CORE_SOLVE_SOLVE_STREAM_H_
#define CORE_SOLVE_SOLVE_STREAM_H_

#include <cstddef>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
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
  Sink* certificate = nullptr;  // Where to write one, if anywhere.
  int threads = 1;              // At most; 0 is the usable cores.
  Notes notes;
  Monitor* monitor = nullptr;
  // Tests lower this to try the boundaries between chunks.
  size_t chunk_bytes = kChunkBytes;
};

// The answers do not depend on the threads or the chunks, and neither does the
// error: it is the file's first. After one, what has been written is a right
// start of the answers. Commits neither sink.
absl::Status SolveStream(Source& source, Sink& sink,
                         const StreamOptions& options = {});

// The same from memory to memory.
absl::StatusOr<std::string> SolveText(absl::string_view input,
                                      const StreamOptions& options = {});

}  // namespace qip

#endif  // CORE_SOLVE_SOLVE_STREAM_H_

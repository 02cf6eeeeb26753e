// The solve loop, into files that appear whole or not at all.

#ifndef CORE_SOLVE_SOLVE_TO_FILES_H_
#define CORE_SOLVE_SOLVE_TO_FILES_H_

#include <string>

#include "absl/status/status.h"
#include "core/io/output_file.h"
#include "core/io/source.h"
#include "core/solve/solve_stream.h"

namespace qip {

// Paths as OpenOutput() takes them.
struct OutputPaths {
  std::string answers;
  std::string certificate;  // Empty for none.
};

// Refuses, before it reads anything, to write one of `inputs` or to write both
// outputs to one file.
absl::Status SolveToFiles(Source& source, const OutputPaths& paths,
                          const Inputs& inputs, StreamOptions options);

}  // namespace qip

#endif  // CORE_SOLVE_SOLVE_TO_FILES_H_

// Feeds bytes to every reader. Besides what the sanitizers find, it checks that
// the result does not depend on the kernels or on where the chunks end, and
// that the strict reader accepts nothing that the tolerant one refuses.

#include <cstdlib>
#include <tuple>
#include <vector>

#include "core/contest/compare/comparison.h"
#include "core/contest/validate/validation.h"
#include "core/io/quote.h"
#include "core/read/tokenize.h"
#include "core/solve/solve_stream.h"

namespace qip {
namespace {

void Require(bool condition) {
  if (!condition) std::abort();
}

auto Flatten(absl::string_view text, const Kernels* kernels) {
  ChunkBuffers buffers(text.size());
  text.copy(buffers.text, text.size());
  Tokens& tokens = buffers.tokens;
  Tokenize({{buffers.text, text.size()}, true}, tokens, kernels);
  return std::tuple(std::vector(tokens.values, tokens.values + tokens.size),
                    std::vector(tokens.steps, tokens.steps + tokens.size),
                    tokens.jump_lines, tokens.lines, tokens.largest);
}

void Check(absl::string_view text) {
  const auto expected = Flatten(text, nullptr);
  for (const Kernels* kernels : AvailableKernels())
    Require(Flatten(text, kernels) == expected);

  const auto whole = SolveText(text);
  const auto cut = SolveText(text, {.chunk_bytes = 64 + text.size() % 61});
  // A line longer than a chunk is judged in parts, so one side may refuse it.
  Require(!whole.ok() || !cut.ok() || *whole == *cut);
  Require(Printable(whole.status().message()) == whole.status().message());

  StringSource input("input", text);
  const auto validation = Validate(input, nullptr);
  Require(validation.ok() &&
          (!validation->valid() || (whole.ok() && cut.ok())));

  StringSource output("output", text);
  StringSource answers("answers", text);
  const auto comparison = Compare(output, nullptr, &answers);
  Require(!comparison.ok() || comparison->values_agree());
}

}  // namespace
}  // namespace qip

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  qip::Check({data, size});
  return 0;
}

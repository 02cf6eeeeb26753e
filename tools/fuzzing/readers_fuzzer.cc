// Feeds bytes to every reader. Besides what the sanitizers find, it checks that
// the result does not depend on the kernels or on where the chunks end, and
// that the validator and the loader refuse the same numbers.

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <initializer_list>
#include <string>
#include <tuple>
#include <vector>

#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "core/contest/compare/comparison.h"
#include "core/contest/validate/validation.h"
#include "core/io/quote.h"
#include "core/read/decoder.h"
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

// The smallest chunk that cuts only lines of nothing but digits and spaces.
// Text in a line that is cut would rightly spoil only its own part.
size_t SmallestChunk(absl::string_view text) {
  StringSource raw("raw", text);
  Decoder decoder(raw);
  const std::string decoded = ReadAll(decoder).value();
  size_t longest = 0;
  for (const absl::string_view line : absl::StrSplit(decoded, '\n')) {
    const bool plain = line.find_first_not_of("0123456789 ") == line.npos;
    for (const absl::string_view piece :
         absl::StrSplit(line, plain ? ' ' : '\n')) {
      longest = std::max(longest, piece.size());
    }
  }
  return 64 + longest;
}

bool Has(const Validation& validation,
         std::initializer_list<absl::string_view> kinds) {
  return std::ranges::any_of(validation.faults, [&](const Faults& faults) {
    return std::ranges::count(kinds, absl::string_view(faults.kind)) > 0;
  });
}

void CheckAsInput(absl::string_view text) {
  const auto whole = SolveText(text);
  const auto cut = SolveText(text, {.chunk_bytes = SmallestChunk(text)});
  Require(whole.ok() == cut.ok() && (!whole.ok() || *whole == *cut));
  Require(Printable(whole.status().message()) == whole.status().message());

  StringSource input("input", text);
  const Validation validation = Validate(input, nullptr).value();
  // The validator holds to lines, and the loader does not.
  if (Has(validation, {"layout", "text"})) return;
  const bool broken = Has(validation, {"number", "sizes", "range", "weight",
                                       "infeasible", "cut-short", "left-over"});
  // These kinds also hold rules of the contest, which the loader lets pass.
  const bool either = Has(validation, {"cases", "gap"});
  Require(whole.ok() ? !broken : broken || either);
}

void CheckAsAnswers(absl::string_view text) {
  StringSource output("output", text);
  StringSource answers("answers", text);
  const auto comparison = Compare(output, nullptr, &answers);
  if (!comparison.ok() || !comparison->malformed.empty()) return;
  Require(comparison->Judge(Checker::kTokens) == Verdict::kAccepted &&
          comparison->Judge(Checker::kLines) == Verdict::kAccepted);
}

void Check(absl::string_view text) {
  const auto expected = Flatten(text, nullptr);
  for (const Kernels* kernels : AvailableKernels()) {
    Require(Flatten(text, kernels) == expected);
  }
  CheckAsInput(text);
  CheckAsAnswers(text);
}

}  // namespace
}  // namespace qip

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  qip::Check({data, size});
  return 0;
}

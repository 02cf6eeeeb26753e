// The method as the editorials teach it: tighten until nothing moves, and find
// the hull by probing it, with a fresh run of Dinic's algorithm for each probe.
// It is the reference at sizes that exhaustive search cannot reach, and shares
// no code with the solver.

#ifndef CORE_TESTING_TEXTBOOK_H_
#define CORE_TESTING_TEXTBOOK_H_

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "core/io/input_file.h"

namespace qip::textbook {

// c_0..c_6, of which the first and the last are 0.
using Histogram = std::array<int64_t, 7>;

inline constexpr int64_t kInfinite = int64_t{1} << 60;

// Goes through the gaps at most `passes` times, and drops the outer values.
Case Narrow(Case problem, int passes = kMaxVariables);

// For a narrowed case: all 2s, all 3s and so on.
std::vector<Histogram> Corners(const Case& problem);

// For a narrowed case with k = 5: maximises twos * c_2 + fours * c_4, by a cut
// in which to break a constraint costs `infinite`.
Histogram Probe(const Case& problem, int64_t twos, int64_t fours,
                int64_t infinite = kInfinite);

// For such a case: from the most 2s to the most 4s, by Probe or its stand-in.
using Prober = absl::FunctionRef<Histogram(int64_t twos, int64_t fours)>;
std::vector<Histogram> Hull(const Case& problem, Prober probe);
std::vector<Histogram> Hull(const Case& problem);

std::vector<Histogram> Candidates(const Case& problem);

int64_t Value(const Histogram& histogram, int k, const Query& query);
int64_t Best(const std::vector<Histogram>& candidates, int k,
             const Query& query);

// The answer file.
std::string Answers(const InputFile& file);

// Reads a clean file from standard input, with scanf.
InputFile ReadStandardInput();

}  // namespace qip::textbook

#endif  // CORE_TESTING_TEXTBOOK_H_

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

#include "core/io/input_file.h"

namespace qip::textbook {

using Histogram = std::array<int64_t, 7>;

// Goes through the gaps at most `passes` times, and drops the outer values.
Case Narrow(Case problem, int passes = kMaxVariables);

// For a narrowed case: all 2s, all 3s and so on.
std::vector<Histogram> Corners(const Case& problem);

// For a narrowed case with k = 5: from the most 2s to the most 4s.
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

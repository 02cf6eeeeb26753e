// A contestant's solution, as the steps of the textbook method. A wrong one
// replaces a step with its own:
//
//   const Submission corners = {.name = "corners", .find = textbook::Corners};
//   Fails(corners, file);
//
// What a step captures is the program's memory: it lasts from case to case, and
// a copy of a solution that has not run starts afresh.

#ifndef CORE_CONTEST_TESTING_SUBMISSION_H_
#define CORE_CONTEST_TESTING_SUBMISSION_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/io/input_file.h"
#include "core/testing/textbook.h"

namespace qip {

using Histograms = std::vector<textbook::Histogram>;

// The candidates of a narrowed case. For k = 5, the hull and then all 3s.
Histograms FindCandidates(const Case& narrow);

struct Submission {
  absl::string_view name;

  // Whether the case overruns an array, which stands for a crash.
  std::function<bool(const TestCase&)> overruns = [](const TestCase&) {
    return false;
  };
  std::function<Case(Case)> read = std::identity();
  std::function<Case(const Case&)> narrow = [](const Case& problem) {
    return textbook::Narrow(problem);
  };
  std::function<Histograms(const Case&)> find = FindCandidates;
  std::function<int64_t(const Histograms&, int k, const Query&)> answer =
      textbook::Best;

  // The answers to the next case of a file, or nothing for a crash.
  std::optional<std::vector<int64_t>> Solve(const TestCase& test);
};

// Whether it crashes on `file`, or differs from the textbook. Every case must
// be feasible. Stops at the first that fails.
bool Fails(Submission solution, const InputFile& file);

}  // namespace qip

#endif  // CORE_CONTEST_TESTING_SUBMISSION_H_

#include "core/contest/testing/submission.h"

#include <algorithm>

namespace qip {

Histograms FindCandidates(const Case& narrow) {
  Histograms corners = textbook::Corners(narrow);
  if (narrow.k < 5) return corners;
  Histograms candidates = textbook::Hull(narrow);
  candidates.push_back(corners[1]);
  return candidates;
}

std::optional<std::vector<int64_t>> Submission::Solve(const TestCase& test) {
  if (overruns(test)) return std::nullopt;
  const Histograms candidates = find(narrow(read(test.problem)));
  std::vector<int64_t> answers;
  answers.reserve(test.queries.size());
  for (const Query& query : test.queries)
    answers.push_back(answer(candidates, test.problem.k, query));
  return answers;
}

bool Fails(Submission solution, const InputFile& file) {
  return std::ranges::any_of(file.cases, [&](const TestCase& test) {
    const auto answers = solution.Solve(test);
    return !answers || answers != Submission().Solve(test);
  });
}

}  // namespace qip

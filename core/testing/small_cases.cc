#include "core/testing/small_cases.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>

namespace qip {
namespace {

int Between(std::mt19937_64& random, int low, int high) {
  return low + static_cast<int>(random() % (high - low + 1));
}

}  // namespace

void ForEachTinyCase(int k, int n, absl::FunctionRef<void(const Case&)> visit) {
  std::vector<Range> ranges;
  for (int l = 1; l <= k; ++l) {
    for (int r = l; r <= k; ++r) {
      if (n > 2 && l < r && (l == 1) != (r == k)) continue;
      ranges.push_back({static_cast<int8_t>(l), static_cast<int8_t>(r)});
    }
  }
  const size_t gap_choices = n > 2 ? 4 : k + 1;  // The last is no gap.
  for (size_t code = 0;; ++code) {
    size_t rest = code;
    Case problem = {k};
    for (int p = 0; p < n; ++p) {
      problem.ranges.push_back(ranges[rest % ranges.size()]);
      rest /= ranges.size();
      for (int q = 0; q < p; ++q, rest /= gap_choices) {
        const size_t b = rest % gap_choices;
        if (b + 1 < gap_choices)
          problem.gaps.push_back({p, q, static_cast<int>(b)});
      }
    }
    if (rest > 0) return;
    visit(problem);
  }
}

Case RandomFeasibleCase(std::mt19937_64& random, int k, int n) {
  // All constraints hold for a hidden sequence. If it keeps to the middle, many
  // of them survive tightening.
  const int strays = Between(random, 0, 2) * 3;
  std::vector<int> hidden(n);
  Case problem = {k};
  for (int& x : hidden) {
    x = Between(random, 0, 9) < strays ? Between(random, 1, k) : (k + 1) / 2;
    problem.ranges.push_back({static_cast<int8_t>(Between(random, 1, x)),
                              static_cast<int8_t>(Between(random, x, k))});
  }
  for (int m = Between(random, 0, Between(random, 0, 3) * n); m > 0; --m) {
    const int p = Between(random, 0, n - 1);
    const int q = Between(random, 0, n - 1);
    const int b = Between(random, 0, 2) > 0 ? 1 : Between(random, 0, k - 1);
    problem.gaps.push_back(
        {p, q, std::max(b, std::abs(hidden[p] - hidden[q]))});
  }
  return problem;
}

std::vector<Query> RandomQueries(std::mt19937_64& random, const Case& problem,
                                 int count) {
  const int64_t near = std::min(kMaxWeight, 4 * kPairWeight * problem.n());
  const int64_t scales[] = {near, near / 4, near, kMaxWeight, kMaxWeight, 10};
  std::vector<Query> queries(count);
  for (Query& query : queries) {
    const int64_t scale = scales[random() % std::size(scales)];
    for (int i = 0; i < problem.k - 2; ++i) {
      query[i] =
          random() % 4 == 0 ? 0 : static_cast<int64_t>(random() % (scale + 1));
    }
  }
  return queries;
}

InputFile RandomInput(std::mt19937_64& random, int cases, int n, int queries) {
  InputFile file;
  for (int i = 0; i < cases; ++i) {
    const int k = Between(random, kMinK, kMaxK);
    const Case problem = RandomFeasibleCase(random, k, Between(random, 1, n));
    file.cases.push_back(
        {problem, RandomQueries(random, problem, Between(random, 1, queries))});
  }
  return file;
}

}  // namespace qip

#include "core/contest/stress/edits.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "core/tighten/tighten.h"

namespace qip {
namespace {

// Variable i becomes one with `into[i]`, which is i or an earlier variable that
// stays, or goes if that is -1.
Case Merge(const Case& problem, const std::vector<int>& into) {
  Case merged = {problem.k};
  std::vector<int> name(problem.n(), -1);
  for (int i = 0; i < problem.n(); ++i) {
    if (into[i] == i) {
      name[i] = merged.n();
      merged.ranges.push_back(problem.ranges[i]);
    } else if (into[i] >= 0) {
      name[i] = name[into[i]];
      Range& range = merged.ranges[name[i]];
      range = {std::max(range.l, problem.ranges[i].l),
               std::min(range.r, problem.ranges[i].r)};
    }
  }
  for (const auto [p, q, b] : problem.gaps) {
    const bool swallowed = p != q && name[p] == name[q];
    if (name[p] >= 0 && name[q] >= 0 && !swallowed)
      merged.gaps.push_back({name[p], name[q], b});
  }
  return merged;
}

template <typename T>
void Erase(std::vector<T>& list, size_t first, size_t count) {
  const auto begin = list.begin() + static_cast<ptrdiff_t>(first);
  list.erase(begin, begin + static_cast<ptrdiff_t>(count));
}

size_t Whole(const TestCase&) { return 1; }
size_t Queries(const TestCase& test) { return test.queries.size(); }
size_t Variables(const TestCase& test) { return test.problem.ranges.size(); }
size_t Gaps(const TestCase& test) { return test.problem.gaps.size(); }

void RemoveCase(TestCase& test, size_t, size_t) { test = {}; }

void RemoveQueries(TestCase& test, size_t first, size_t count) {
  Erase(test.queries, first, count);
}

void RemoveVariables(TestCase& test, size_t first, size_t count) {
  std::vector<int> into = FindLeaders(test.problem.n(), {});
  std::fill_n(&into[first], count, -1);
  test.problem = Merge(test.problem, into);
}

// Moves into the ranges what the gaps imply, which frees gaps to go.
void TightenRanges(TestCase& test, size_t, size_t) {
  if (auto instance = Tighten(test.problem))
    test.problem.ranges = std::move(instance->ranges);
}

void RemoveGaps(TestCase& test, size_t first, size_t count) {
  Erase(test.problem.gaps, first, count);
}

// Makes one variable of the two ends of each gap.
void ContractGaps(TestCase& test, size_t first, size_t count) {
  Case& problem = test.problem;
  problem =
      Merge(problem, FindLeaders(problem.n(), {&problem.gaps[first], count}));
}

constexpr Edit kEdits[] = {
    {Whole, RemoveCase},          {Queries, RemoveQueries},
    {Variables, RemoveVariables}, {Whole, TightenRanges},
    {Gaps, RemoveGaps},           {Gaps, ContractGaps}};

}  // namespace

size_t Edit::Count(const InputFile& file) const {
  size_t count = 0;
  for (const TestCase& test : file.cases) count += items(test);
  return count;
}

InputFile Edit::Apply(InputFile file, size_t first, size_t count) const {
  size_t end = 0;
  for (TestCase& test : file.cases) {
    const size_t begin = std::exchange(end, end + items(test));
    const size_t from = std::max(first, begin);
    const size_t to = std::min(first + count, end);
    if (from < to) change(test, from - begin, to - from);
  }
  std::erase_if(file.cases, [](const TestCase& test) {
    return Variables(test) == 0 || Queries(test) == 0;
  });
  return file;
}

absl::Span<const Edit> Edits() { return kEdits; }

InputFile WithFirstQueries(InputFile file) {
  for (TestCase& test : file.cases) test.queries.resize(1);
  return file;
}

InputFile WithZeroWeights(InputFile file) {
  for (TestCase& test : file.cases) std::ranges::fill(test.queries, Query{});
  return file;
}

std::vector<Range> NarrowerRanges(Range range) {
  std::vector<Range> narrower;
  for (int width = 0; width < range.r - range.l; ++width) {
    for (int l = range.l; l + width <= range.r; ++l) {
      narrower.push_back(
          {static_cast<int8_t>(l), static_cast<int8_t>(l + width)});
    }
  }
  return narrower;
}

std::vector<Query> SimplerQueries(const Query& query, int k) {
  const int width = k - 2;
  std::vector<Query> simpler;
  const auto offer = [&](int first, int last, auto change) {
    Query changed = query;
    std::transform(&query[first], &query[last] + 1, &changed[first], change);
    if (changed != query && std::ranges::count(simpler, changed) == 0)
      simpler.push_back(changed);
  };
  const int64_t least = *std::min_element(query.begin(), query.begin() + width);
  offer(0, width - 1, [](int64_t) { return 0; });
  offer(0, width - 1, [least](int64_t v) { return v - least; });
  for (const int64_t divisor : {1000, 10}) {
    offer(0, width - 1, [divisor](int64_t v) { return v / divisor; });
  }
  for (int i = 0; i < width; ++i) {
    for (int64_t unit = 10 * kMaxWeight; unit > 1; unit /= 10) {
      offer(i, i, [unit](int64_t v) { return v / unit * unit; });
    }
    offer(i, i, [](int64_t v) { return v / 10; });
  }
  return simpler;
}

}  // namespace qip

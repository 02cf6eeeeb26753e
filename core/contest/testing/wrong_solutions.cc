#include "core/contest/testing/wrong_solutions.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <random>
#include <set>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"

namespace qip {
namespace {

using textbook::Best;
using textbook::Corners;
using textbook::Histogram;
using textbook::Narrow;
using textbook::Value;

// What a program sizes its arrays for.

int Variables(const TestCase& test) { return test.problem.n(); }
int Gaps(const TestCase& test) { return test.problem.m(); }
int Queries(const TestCase& test) {
  return static_cast<int>(test.queries.size());
}

int Degree(const TestCase& test) {
  std::vector<int> degree(test.problem.n());
  for (const Gap& gap : test.problem.gaps) ++degree[gap.p], ++degree[gap.q];
  return std::ranges::max(degree);
}

int LargestGroup(const TestCase& test) {
  std::vector<int> group(test.problem.n());
  for (int i = 0; i < test.problem.n(); ++i) group[i] = i;
  for (const auto [p, q, b] : test.problem.gaps) {
    if (b == 0) std::ranges::replace(group, int{group[p]}, int{group[q]});
  }
  std::vector<int> size(group.size());
  for (const int i : group) ++size[i];
  return std::ranges::max(size);
}

bool MayBe(Range range, int value) {
  return !range.fixed() && range.l <= value && value <= range.r;
}

// One for each variable that may be 2, and one for each that may be 4.
int Nodes(const TestCase& test) {
  int nodes = 0;
  for (const Range range : Narrow(test.problem).ranges)
    nodes += MayBe(range, 2) + MayBe(range, 4);
  return nodes;
}

// One for each way in which a gap of 1 keeps a 2 from a 4.
int Arcs(const TestCase& test) {
  const std::vector<Range> ranges = Narrow(test.problem).ranges;
  int arcs = 0;
  for (const auto [p, q, b] : test.problem.gaps) {
    if (b != 1) continue;
    arcs += (MayBe(ranges[p], 2) && MayBe(ranges[q], 4)) +
            (MayBe(ranges[p], 4) && MayBe(ranges[q], 2));
  }
  return arcs;
}

// Tightening queues each variable at first, and again for each bound that a gap
// moves: at least this many, in whatever order the gaps come.
int Queued(const TestCase& test) {
  Case inner = test.problem;  // Moved in from the ends, which Narrow drops.
  inner.k += 2;
  for (Range& range : inner.ranges) ++range.l, ++range.r;
  const std::vector<Range> tight = Narrow(inner).ranges;
  int queued = inner.n();
  for (int i = 0; i < inner.n(); ++i)
    queued +=
        (tight[i].l > inner.ranges[i].l) + (tight[i].r < inner.ranges[i].r);
  return queued;
}

auto Holds(int most, int (*count)(const TestCase&)) {
  return [=](const TestCase& test) { return count(test) > most; };
}

auto HoldsInFile(int most, int (*count)(const TestCase&)) {
  return
      [=](const TestCase& test) mutable { return (most -= count(test)) < 0; };
}

// Mistakes in reading.

Case DropWideGaps(Case problem) {
  std::erase_if(problem.gaps, [](const Gap& gap) { return gap.b > 1; });
  return problem;
}

Case TakeTiesForOnes(Case problem) {
  for (Gap& gap : problem.gaps) gap.b = std::max(gap.b, 1);
  return problem;
}

Case KeepLastGapOfPair(Case problem) {
  std::map<std::pair<int, int>, int> matrix;
  for (const Gap& gap : problem.gaps) matrix[std::minmax(gap.p, gap.q)] = gap.b;
  for (Gap& gap : problem.gaps) gap.b = matrix[std::minmax(gap.p, gap.q)];
  return problem;
}

Case KeepFirstGapOfPair(Case problem) {
  std::ranges::reverse(problem.gaps);
  return KeepLastGapOfPair(std::move(problem));
}

// A union that adds the sizes without asking whether the two are one already.
Case CountLoopsTwice(Case problem) {
  for (Gap& gap : problem.gaps) {
    if (gap.p != gap.q || gap.b > 0) continue;
    gap.q = problem.n();
    problem.ranges.push_back(problem.ranges[gap.p]);
  }
  return problem;
}

Case DropLastGap(Case problem) {
  if (problem.m() > 0) problem.gaps.pop_back();
  return problem;
}

// A shortcut for n = 1 that forgets the range.
Case FreeLoneVariable(Case problem) {
  if (problem.n() == 1) problem.ranges[0] = {1, static_cast<int8_t>(problem.k)};
  return problem;
}

// The gaps of a case outlive it if the next one is smaller.
auto KeepGapsOfLargerCase() {
  return [last = Case()](const Case& given) mutable {
    Case problem = given;
    for (const Gap& gap : last.gaps) {
      if (last.n() > given.n() && std::max(gap.p, gap.q) < given.n())
        problem.gaps.push_back(gap);
    }
    last = given;
    return problem;
  };
}

// A loop runs one too far, which is harmless while that slot is empty.
auto KeepVariableOfLargerCase() {
  return [slots = std::vector<Range>()](Case problem) mutable {
    const size_t n = problem.ranges.size();
    if (slots.size() > n) problem.ranges.push_back(slots[n]);
    slots.resize(std::max(slots.size(), n));
    std::ranges::copy(problem.ranges, slots.begin());
    return problem;
  };
}

// Mistakes in tightening.

auto NarrowFor(int rounds) {
  return [=](const Case& problem) { return Narrow(problem, rounds); };
}

Case NarrowFromAboveOnly(const Case& problem) {
  Case narrow = Narrow(problem);
  const Case loose = Narrow(problem, 0);
  for (int i = 0; i < problem.n(); ++i)
    narrow.ranges[i].l = std::min(loose.ranges[i].l, narrow.ranges[i].r);
  return narrow;
}

// Mistakes in finding the candidates.

// Finds the hull, where there is one, in another way.
auto WithHull(std::function<Histograms(const Case&)> hull) {
  return [hull = std::move(hull)](const Case& narrow) {
    Histograms corners = Corners(narrow);
    if (narrow.k < 5) return corners;
    Histograms found = hull(narrow);
    found.push_back(corners[1]);
    return found;
  };
}

Histograms ForgetAllThrees(const Case& narrow) {
  return narrow.k < 5 ? Corners(narrow) : textbook::Hull(narrow);
}

// A shortcut for m = 0.
Histograms TakeCornersWithoutGaps(const Case& narrow) {
  return narrow.m() == 0 ? Corners(narrow) : FindCandidates(narrow);
}

auto HullOfAtMost(size_t vertices) {
  return WithHull([=](const Case& narrow) {
    Histograms hull = textbook::Hull(narrow);
    hull.resize(std::min(hull.size(), vertices));
    return hull;
  });
}

// The end of a longer hull is still in the array.
auto KeepEndOfLongerHull() {
  return WithHull([slots = Histograms()](const Case& narrow) mutable {
    const Histograms hull = textbook::Hull(narrow);
    slots.resize(std::max(slots.size(), hull.size()));
    std::ranges::copy(hull, slots.begin());
    return slots;
  });
}

using Slopes = std::vector<std::pair<int64_t, int64_t>>;

// Finds what probes at these slopes would, with both ends.
auto ProbeOnly(Slopes slopes) {
  return WithHull([slopes = std::move(slopes)](const Case& narrow) {
    const Histograms hull = textbook::Hull(narrow);
    std::set<Histogram> found = {hull.front(), hull.back()};
    for (const auto& slope : slopes) {
      found.insert(std::ranges::max(hull, {}, [&](const Histogram& vertex) {
        return slope.first * vertex[2] + slope.second * vertex[4];
      }));
    }
    return Histograms(found.begin(), found.end());
  });
}

Slopes RandomSlopes(int count) {
  std::mt19937 random(count);
  Slopes slopes(count);
  for (auto& slope : slopes) slope = {1 + random() % 1000, 1 + random() % 1000};
  return slopes;
}

Slopes SlopesUpTo(int most) {
  Slopes slopes;
  for (int twos = 1; twos <= most; ++twos) {
    for (int fours = 1; fours <= most; ++fours)
      slopes.emplace_back(twos, fours);
  }
  return slopes;
}

auto TakeForInfinite(int64_t infinite) {
  return WithHull([=](const Case& narrow) {
    int probes = 0;  // False cuts may lead round in a circle.
    return textbook::Hull(narrow, [&](int64_t twos, int64_t fours) {
      return ++probes > 1000 ? Histogram{}
                             : textbook::Probe(narrow, twos, fours, infinite);
    });
  });
}

// Mistakes in answering a query.

// Chooses by `score`, and then works out the W of its choice rightly.
auto ChooseBy(double (*score)(int64_t value, int64_t pairs)) {
  return [=](const Histograms& found, int k, const Query& query) {
    const auto of = [&](const Histogram& one) {
      return score(Value(one, k, query), Value(one, k, {}));
    };
    return Value(std::ranges::max(found, {}, of), k, query);
  };
}

double WeightsAlone(int64_t value, int64_t pairs) {
  return static_cast<double>(value - pairs);
}

double AsFloat(int64_t value, int64_t) { return static_cast<float>(value); }

int64_t BisectHull(const Histograms& found, int k, const Query& query) {
  if (k < 5) return Best(found, k, query);
  const auto value = [&](size_t i) { return Value(found[i], k, query); };
  size_t low = 0;
  for (size_t high = found.size() - 2; low < high;) {
    const size_t middle = (low + high) / 2;
    value(middle) < value(middle + 1) ? low = middle + 1 : high = middle;
  }
  return std::max(value(low), value(found.size() - 1));
}

// Takes the vertex that is best by weights alone, those near it, and all 3s.
int64_t LookNearTangent(const Histograms& found, int k, const Query& query) {
  const auto tangent =
      std::ranges::max_element(found, {}, [&](const auto& one) {
        return Value(one, k, query) - Value(one, k, {});
      });
  Histograms near(tangent - std::min<ptrdiff_t>(3, tangent - found.begin()),
                  tangent + std::min<ptrdiff_t>(4, found.end() - tangent));
  near.push_back(found.back());
  return Best(near, k, query);
}

// Compares doubles with a relative tolerance.
int64_t CompareWithEpsilon(const Histograms& found, int k, const Query& query) {
  double best = 0;
  for (const Histogram& one : found) {
    const auto value = static_cast<double>(Value(one, k, query));
    if (value > best * (1 + 1e-9)) best = value;
  }
  return static_cast<int64_t>(best);
}

// Prints a double as a stream does, to six digits.
int64_t PrintDouble(const Histograms& found, int k, const Query& query) {
  const auto best = static_cast<double>(Best(found, k, query));
  return static_cast<int64_t>(std::stod(absl::StrCat(best)));
}

int64_t CountPairsInInt(const Histograms& found, int k, const Query& query) {
  const Histogram best = std::ranges::max(
      found, {}, [&](const Histogram& one) { return Value(one, k, query); });
  const int64_t pairs = Value(best, k, {});
  return Value(best, k, query) - pairs + static_cast<int32_t>(pairs);
}

int64_t ReadWeightsAsInt(const Histograms& found, int k, Query query) {
  for (int64_t& weight : query) weight = static_cast<int32_t>(weight);
  return Best(found, k, query);
}

// Takes 10^12 for a weight that no query has.
int64_t SkipLargestWeight(const Histograms& found, int k, Query query) {
  for (int64_t& weight : query) weight %= kMaxWeight;
  return Best(found, k, query);
}

}  // namespace

std::vector<Submission> WrongSolutions() {
  return {
      // Arrays that count from 1, and have just the size of the bound.
      {.name = "small-n", .overruns = Holds(599, Variables)},
      {.name = "small-m", .overruns = Holds(1799, Gaps)},
      {.name = "small-total-q", .overruns = HoldsInFile(299'999, Queries)},
      // Arrays sized by guess.
      {.name = "small-q", .overruns = Holds(290'000, Queries)},
      {.name = "small-degree", .overruns = Holds(605, Degree)},
      {.name = "small-group", .overruns = Holds(512, LargestGroup)},
      {.name = "small-nodes", .overruns = Holds(1100, Nodes)},
      {.name = "small-arcs", .overruns = Holds(3000, Arcs)},
      {.name = "small-queue", .overruns = Holds(1500, Queued)},
      {.name = "small-hull", .find = HullOfAtMost(60)},
      {.name = "short-hull", .find = HullOfAtMost(32)},
      // What an earlier case leaves behind.
      {.name = "stale-gap-count", .overruns = HoldsInFile(20'000, Gaps)},
      {.name = "stale-gaps", .read = KeepGapsOfLargerCase()},
      {.name = "stale-variable", .read = KeepVariableOfLargerCase()},
      {.name = "stale-hull", .find = KeepEndOfLongerHull()},
      // Odd cases and odd gaps.
      {.name = "one-variable", .read = FreeLoneVariable},
      {.name = "no-gaps", .find = TakeCornersWithoutGaps},
      {.name = "loops-count-twice", .read = CountLoopsTwice},
      {.name = "last-gap-wins", .read = KeepLastGapOfPair},
      {.name = "first-gap-wins", .read = KeepFirstGapOfPair},
      {.name = "last-gap-unread", .read = DropLastGap},
      {.name = "wide-gaps-ignored", .read = DropWideGaps},
      {.name = "ties-as-ones", .read = TakeTiesForOnes},
      // Tightening.
      {.name = "short-tightening", .narrow = NarrowFor(5)},
      {.name = "tightening-100", .narrow = NarrowFor(100)},
      {.name = "tightening-500", .narrow = NarrowFor(500)},
      {.name = "upper-bounds-only", .narrow = NarrowFromAboveOnly},
      // Shortcuts that earn a partial score.
      {.name = "corners-only", .find = Corners},
      {.name = "no-middle", .find = ForgetAllThrees},
      {.name = "random-slopes", .find = ProbeOnly(RandomSlopes(100))},
      {.name = "small-slopes", .find = ProbeOnly(SlopesUpTo(20))},
      {.name = "linear-choice", .answer = ChooseBy(WeightsAlone)},
      {.name = "unimodal", .answer = BisectHull},
      {.name = "near-tangent", .answer = LookNearTangent},
      // Numbers.
      {.name = "infinity-1000", .find = TakeForInfinite(1000)},
      {.name = "infinity-32767", .find = TakeForInfinite(32'767)},
      {.name = "int-pairs", .answer = CountPairsInInt},
      {.name = "int-weights", .answer = ReadWeightsAsInt},
      {.name = "largest-weight", .answer = SkipLargestWeight},
      {.name = "float-choice", .answer = ChooseBy(AsFloat)},
      {.name = "double-epsilon", .answer = CompareWithEpsilon},
      {.name = "double-printed", .answer = PrintDouble},
  };
}

std::optional<Submission> FindWrongSolution(absl::string_view name) {
  for (const Submission& solution : WrongSolutions()) {
    if (solution.name == name) return solution;
  }
  return std::nullopt;
}

}  // namespace qip

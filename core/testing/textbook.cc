#include "core/testing/textbook.h"

#include <algorithm>
#include <cinttypes>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace qip::textbook {
namespace {

class Dinic {
 public:
  explicit Dinic(int nodes) : out_(nodes) {}

  void Add(int from, int to, int64_t capacity) {
    out_[from].push_back(arcs_.size());
    arcs_.push_back({to, capacity});
    out_[to].push_back(arcs_.size());
    arcs_.push_back({from, 0});
  }

  void Saturate(int source, int sink) {
    for (Level(source); Reached(sink); Level(source)) {
      next_.assign(out_.size(), 0);
      while (Push(source, sink, kInfinite) > 0) {
      }
    }
  }

  bool Reached(int node) const { return level_[node] >= 0; }

 private:
  struct Arc {
    int to;
    int64_t room;
  };

  void Level(int source) {
    level_.assign(out_.size(), -1);
    level_[source] = 0;
    std::vector<int> queue = {source};
    for (size_t i = 0; i < queue.size(); ++i) {
      for (const size_t a : out_[queue[i]]) {
        if (arcs_[a].room == 0 || Reached(arcs_[a].to)) continue;
        level_[arcs_[a].to] = level_[queue[i]] + 1;
        queue.push_back(arcs_[a].to);
      }
    }
  }

  int64_t Push(int node, int sink, int64_t most) {
    if (node == sink) return most;
    for (size_t& i = next_[node]; i < out_[node].size(); ++i) {
      const size_t a = out_[node][i];
      if (arcs_[a].room == 0 || level_[arcs_[a].to] != level_[node] + 1)
        continue;
      const int64_t pushed =
          Push(arcs_[a].to, sink, std::min(most, arcs_[a].room));
      arcs_[a].room -= pushed;
      arcs_[a ^ 1].room += pushed;
      if (pushed > 0) return pushed;
    }
    return 0;
  }

  std::vector<Arc> arcs_;
  std::vector<std::vector<size_t>> out_;
  std::vector<int> level_;
  std::vector<size_t> next_;
};

// Appends the hull's vertices strictly between two points of it.
void Between(Prober probe, const Histogram& a, const Histogram& b,
             std::vector<Histogram>& hull) {
  const int64_t twos = b[4] - a[4];
  const int64_t fours = a[2] - b[2];
  if (twos < 0 || fours < 0) return;
  const Histogram found = probe(twos, fours);
  if (twos * found[2] + fours * found[4] <= twos * a[2] + fours * a[4]) return;
  Between(probe, a, found, hull);
  hull.push_back(found);
  Between(probe, found, b, hull);
}

int64_t ReadNumber() {
  int64_t number = 0;
  if (std::scanf("%" SCNd64, &number) != 1) std::exit(2);
  return number;
}

}  // namespace

Case Narrow(Case problem, int passes) {
  std::vector<Range>& ranges = problem.ranges;
  for (std::vector<Range> before; before != ranges && passes-- > 0;) {
    before = ranges;
    for (const Gap& gap : problem.gaps) {
      for (const auto& [p, q] : {std::pair(gap.p, gap.q), {gap.q, gap.p}}) {
        if (ranges[p].l < ranges[q].l - gap.b)
          ranges[p].l = static_cast<int8_t>(ranges[q].l - gap.b);
        if (ranges[p].r > ranges[q].r + gap.b)
          ranges[p].r = static_cast<int8_t>(ranges[q].r + gap.b);
      }
    }
  }
  for (Range& range : ranges) {
    if (range.l == 1 && range.r > 1) ++range.l;
    if (range.r == problem.k && range.l < problem.k) --range.r;
  }
  return problem;
}

std::vector<Histogram> Corners(const Case& problem) {
  std::vector<Histogram> corners(problem.k - 2);
  for (int value = 2; value < problem.k; ++value) {
    for (const auto [l, r] : problem.ranges) {
      ++corners[value - 2][value < l ? l : value > r ? r : value];
    }
  }
  return corners;
}

// On the source side, node 2i says that x_i >= 3, and node 2i + 1 that
// x_i >= 4.
Histogram Probe(const Case& problem, int64_t twos, int64_t fours,
                int64_t infinite) {
  const int source = 2 * problem.n();
  const int sink = source + 1;
  Dinic dinic(sink + 1);
  for (int i = 0; i < problem.n(); ++i) {
    const auto [l, r] = problem.ranges[i];
    dinic.Add(2 * i + 1, 2 * i, infinite);
    for (const int step : {0, 1}) {
      if (l >= 3 + step) dinic.Add(source, 2 * i + step, infinite);
      if (r < 3 + step) dinic.Add(2 * i + step, sink, infinite);
    }
    dinic.Add(2 * i, sink, twos);
    dinic.Add(source, 2 * i + 1, fours);
  }
  for (const Gap& gap : problem.gaps) {
    for (const auto& [p, q] : {std::pair(gap.p, gap.q), {gap.q, gap.p}}) {
      for (int step = gap.b; step < 2; ++step) {
        dinic.Add(2 * p + step, 2 * q + step - gap.b, infinite);
      }
    }
  }
  dinic.Saturate(source, sink);
  Histogram histogram = {};
  for (int i = 0; i < problem.n(); ++i) {
    const auto [l, r] = problem.ranges[i];
    ++histogram[l >= r ? l
                       : 2 + int{dinic.Reached(2 * i)} +
                             int{dinic.Reached(2 * i + 1)}];
  }
  return histogram;
}

std::vector<Histogram> Hull(const Case& problem, Prober probe) {
  const std::vector<Histogram> corners = Corners(problem);
  std::vector<Histogram> hull = {corners.front()};
  Between(probe, corners.front(), corners.back(), hull);
  hull.push_back(corners.back());
  return hull;
}

std::vector<Histogram> Hull(const Case& problem) {
  return Hull(problem, [&](int64_t twos, int64_t fours) {
    return Probe(problem, twos, fours);
  });
}

std::vector<Histogram> Candidates(const Case& problem) {
  const Case narrow = Narrow(problem);
  if (problem.k < 5) return Corners(narrow);
  std::vector<Histogram> candidates = Hull(narrow);
  candidates.push_back(Corners(narrow)[1]);
  return candidates;
}

int64_t Value(const Histogram& histogram, int k, const Query& query) {
  int64_t value = 0;
  for (int t = 1; t <= k; ++t) {
    value += 1'000'000 * histogram[t] *
             (histogram[t - 1] + histogram[t] + histogram[t + 1]);
    if (t > 1 && t < k) value += histogram[t] * query[t - 2];
  }
  return value;
}

int64_t Best(const std::vector<Histogram>& candidates, int k,
             const Query& query) {
  int64_t best = 0;
  for (const Histogram& histogram : candidates)
    best = std::max(best, Value(histogram, k, query));
  return best;
}

std::string Answers(const InputFile& file) {
  std::string text;
  for (const auto& [problem, queries] : file.cases) {
    const std::vector<Histogram> candidates = Candidates(problem);
    for (const Query& query : queries)
      text += std::to_string(Best(candidates, problem.k, query)) + "\n";
  }
  return text;
}

InputFile ReadStandardInput() {
  const auto small = [] { return static_cast<int>(ReadNumber()); };
  InputFile file = {.point = ReadNumber()};
  file.cases.resize(ReadNumber());
  for (auto& [problem, queries] : file.cases) {
    problem.k = small();
    problem.ranges.resize(ReadNumber());
    problem.gaps.resize(ReadNumber());
    queries.resize(ReadNumber());
    for (Range& range : problem.ranges)
      range = {static_cast<int8_t>(small()), static_cast<int8_t>(small())};
    for (Gap& gap : problem.gaps) gap = {small() - 1, small() - 1, small()};
    for (Query& query : queries)
      std::generate_n(query.begin(), problem.k - 2, ReadNumber);
  }
  return file;
}

}  // namespace qip::textbook

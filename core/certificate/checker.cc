// Checks that a certificate proves every answer to an input. This file stands
// alone; docs/certificates.md has the format, and why these checks are a proof.
//
//   c++ -std=c++17 -O2 checker.cc && ./a.out INPUT ANSWER CERTIFICATE
//
// Exits with 0 if the answers are proved, 1 if not, and 2 if a file cannot be
// opened or the input is bad. Every number is bounded as it is read, and the
// bounds keep all arithmetic within 64 bits.

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace checker {

using std::to_string;

constexpr int64_t kMillion = 1'000'000, kBillion = 1'000'000'000;
constexpr int64_t kMostFlow = kBillion * kBillion;

// One of the three files, as a series of numbers.
struct Reader {
  struct Fault {  // Thrown at the first thing that is wrong.
    const Reader* file;
    std::string kind, cause;
  };

  virtual ~Reader() = default;
  virtual std::string Title() = 0;  // A certificate's first line.
  // Nothing at the end, and -1 for a word that is no 64-bit integer.
  virtual std::optional<int64_t> Next() = 0;

  [[noreturn]] void Fail(const char* kind, const std::string& cause) const {
    throw Fault{this, kind, cause};
  }

  int64_t Read(const char* what, int64_t least, int64_t most = INT64_MAX) {
    const std::optional<int64_t> number = Next();
    if (number && *number >= least && *number <= most) return *number;
    if (!number) Fail("form", std::string("the file ends before ") + what);
    Fail("form", what + (" must be " + to_string(least)) +
                     (least < most ? " to " + to_string(most) : ""));
  }
};

// A group's low node stands for its being 2, and its high node for 4.
enum Side { kLow, kHigh };
using Pair = std::array<int64_t, 2>;  // By Side.

struct Variable {
  int l, r;
  int group;  // Another variable of its group; after Tighten(), one for all.

  bool Has(Side side) const { return l <= 2 + side && 3 + side <= r; }
  // Keeps within b of `other`, and returns whether that changed the range.
  bool Narrow(const Variable& other, int b) {
    const bool changes = l < other.l - b || r > other.r + b;
    l = std::max(l, other.l - b);
    r = std::min(r, other.r + b);
    return changes;
  }
};

struct Case {
  int k, n;
  std::vector<Variable> x = {};               // From 0; files count from 1.
  std::vector<std::array<int, 3>> gaps = {};  // p, q and b, with 0 < b < k.

  int Group(int i) {
    while (x[i].group != i) i = x[i].group = x[x[i].group].group;
    return i;
  }
};

inline Case ReadConstraints(Reader& input, int k, int n, int64_t m) {
  Case c = {k, n};
  for (int i = 0; i < c.n; ++i) {
    const int l = input.Read("l", 1, c.k), r = input.Read("r", l, c.k);
    c.x.push_back({l, r, i});
  }
  while (m-- > 0) {
    const int p = input.Read("p", 1, c.n) - 1, q = input.Read("q", 1, c.n) - 1;
    const int b = std::min<int64_t>(input.Read("b", 0), c.k);
    if (b == 0) c.x[c.Group(p)].group = c.Group(q);
    if (b > 0 && b < c.k) c.gaps.push_back({p, q, b});
  }
  return c;
}

// Narrows the ranges until no gap narrows one, and says whether none is empty.
inline bool Tighten(Case& c) {
  for (int i = 0; i < c.n; ++i) c.x[c.Group(i)].Narrow(c.x[i], 0);
  for (auto& [p, q, b] : c.gaps) p = c.Group(p), q = c.Group(q);
  // A bound weakens with each gap that it crosses, so k sweeps are the most.
  for (bool changed = true; std::exchange(changed, false);) {
    for (const auto& [p, q, b] : c.gaps) {
      changed |= c.x[p].Narrow(c.x[q], b);
      changed |= c.x[q].Narrow(c.x[p], b);
    }
  }
  for (int i = 0; i < c.n; ++i) c.x[i] = c.x[c.Group(i)];
  return std::all_of(c.x.begin(), c.x.end(), [](auto v) { return v.l <= v.r; });
}

// For each group, those whose high node conflicts with its low node, in order.
inline std::vector<std::vector<int>> FindConflicts(const Case& c) {
  std::vector<std::vector<int>> conflicts(c.n);
  const auto add = [&](int p, int q) {
    if (c.x[p].Has(kLow) && c.x[q].Has(kHigh)) conflicts[p].push_back(q);
  };
  for (const Variable& v : c.x) add(v.group, v.group);
  for (const auto& [p, q, b] : c.gaps) {
    if (b == 1) add(p, q), add(q, p);
  }
  for (auto& highs : conflicts) std::sort(highs.begin(), highs.end());
  return conflicts;
}

inline std::string Name(Side side, int i) {
  return (side ? "the high node of x" : "the low node of x") + to_string(i + 1);
}

using Counts = std::array<int64_t, 6>;  // c_t, by t.
using Query = std::array<int64_t, 6>;   // v_t, by t.

inline int64_t Score(const Counts& c, const Query& v) {
  int64_t w = 0;
  for (int t = 1; t <= 5; ++t) {
    w += c[t] * (kMillion * (c[t] + 2 * c[t - 1]) + v[t]);
  }
  return w;
}

inline Counts Corner(const Case& c, int t) {
  Counts counts = {};
  for (const Variable& v : c.x) ++counts[std::clamp(t, v.l, v.r)];
  return counts;
}

// `c` with other numbers of 2s and 4s, and 3s to make up for that.
inline Counts With(const Counts& c, int64_t twos, int64_t fours) {
  return {0, c[1], twos, c[2] + c[3] + c[4] - twos - fours, fours, c[5]};
}

// Checks the rest of the certificate's section for a case with k = 5, and
// returns the hull: the counts from the all-2 corner on, where the slope falls.
inline std::vector<Counts> ProveHull(Reader& file, const Case& c) {
  const int count = file.Read("the count of trades", 0, 2 * c.n);
  const int64_t flows = file.Read("the count of flows", 0);
  std::vector<Pair> rates(count + 1), weights(count + 1);  // From trade 1 on.
  for (int t = 1; t <= count; ++t) {
    for (auto& rate : rates[t]) rate = file.Read("a rate", 0, kMostFlow);
  }

  // Partition: each node is in one trade, and is due its weight times the rate.
  std::vector<Pair> trade_of(c.n), due(c.n);  // By group.
  for (int i = 0; i < c.n; ++i) {
    for (const Side side : {kLow, kHigh}) {
      const int t = file.Read("a trade", 0, count), group = c.x[i].group;
      const int before = std::exchange(trade_of[group][side], t);
      if (c.x[i].Has(side) != (t > 0) || (before > 0 && before != t)) {
        file.Fail("partition", "a wrong entry for " + Name(side, i));
      }
      ++weights[t][side];
      due[group][side] += rates[t][side];
      if (due[group][side] > kMostFlow) file.Fail("form", "too large a rate");
    }
  }

  // Slope: it does not rise from one trade to the next.
  const auto steeper = [&w = weights](int a, int b) {
    return w[a][kHigh] * w[b][kLow] > w[b][kHigh] * w[a][kLow];
  };
  std::vector<Counts> hull = {Corner(c, 2)};
  for (int t = 1; t <= count; ++t) {
    const auto [low, high] = weights[t];
    const std::string name = "trade " + to_string(t);
    if (low + high == 0) file.Fail("partition", name + " is empty");
    if (low && high && !rates[t][kLow]) file.Fail("flow", name + " has none");
    if (t > 1 && steeper(t, t - 1)) file.Fail("slope", "it rises at " + name);
    if (t == 1 || steeper(t - 1, t)) hull.push_back(hull.back());
    Counts& end = hull.back();
    end = With(end, end[2] - low, end[4] + high);
  }

  // Order: no group becomes 4 while one that it conflicts with is still 2.
  const std::vector<std::vector<int>> conflicts = FindConflicts(c);
  for (int p = 0; p < c.n; ++p) {
    for (const int q : conflicts[p]) {
      if (!steeper(trade_of[q][kHigh], trade_of[p][kLow])) continue;
      file.Fail("order", Name(kHigh, q) + " comes before " + Name(kLow, p));
    }
  }

  // Flow: along conflicts, within trades, and just what each node is due.
  for (int64_t f = 0; f < flows; ++f) {
    const int p = c.x[file.Read("a variable", 1, c.n) - 1].group;
    const int q = c.x[file.Read("a variable", 1, c.n) - 1].group;
    const int64_t amount = file.Read("an amount", 0, kMostFlow);
    if (!std::binary_search(conflicts[p].begin(), conflicts[p].end(), q) ||
        trade_of[p][kLow] != trade_of[q][kHigh]) {
      file.Fail("flow", "no conflict within a trade joins " + Name(kLow, p) +
                            " to " + Name(kHigh, q));
    }
    due[p][kLow] -= amount, due[q][kHigh] -= amount;
    if (due[p][kLow] < 0) file.Fail("flow", Name(kLow, p) + " has excess");
    if (due[q][kHigh] < 0) file.Fail("flow", Name(kHigh, q) + " has excess");
  }
  for (int i = 0; i < c.n; ++i) {
    if (due[i][kLow] > 0) file.Fail("flow", Name(kLow, i) + " lacks flow");
    if (due[i][kHigh] > 0) file.Fail("flow", Name(kHigh, i) + " lacks flow");
  }
  return hull;
}

// The largest of `best` and the scores on the hull. The vertices between two
// lie in the box that those span, and W is linear in c_2 and in c_4. So they
// need no look unless one of the box's other corners beats the best so far.
inline int64_t Best(const std::vector<Counts>& hull, const Query& v,
                    int64_t best) {
  best = std::max({best, Score(hull.front(), v), Score(hull.back(), v)});
  std::vector<std::pair<size_t, size_t>> spans = {{0, hull.size() - 1}};
  for (size_t next = 0; next < spans.size(); ++next) {
    const auto [from, to] = spans[next];
    if (to - from < 2) continue;
    const Counts &a = hull[from], &b = hull[to];
    const Counts outer = With(a, a[2], b[4]), inner = With(a, b[2], a[4]);
    if (std::max(Score(outer, v), Score(inner, v)) <= best) continue;
    const size_t middle = (from + to) / 2;
    best = std::max(best, Score(hull[middle], v));
    spans.insert(spans.end(), {{from, middle}, {middle, to}});
  }
  return best;
}

// The case and the query at hand, from 1, or 0; and what is proved so far.
struct Place {
  int64_t number = 0, query = 0, cases = 0, answers = 0;
};

// Returns if the answers are proved, and otherwise throws a Reader::Fault.
inline void Check(Reader& input, Reader& answers, Reader& file, Place& at) {
  input.Read("C", 0);
  const int64_t cases = input.Read("T", 1, kBillion);
  if (file.Title() != "qipctl-certificate 1") {
    file.Fail("form", "the first line must be `qipctl-certificate 1`");
  }
  for (at.number = 1; at.number <= cases; ++at.number, ++at.cases) {
    const int k = input.Read("k", 3, 5), n = input.Read("n", 1, kMillion);
    const int64_t m = input.Read("m", 0, 10 * kMillion);
    const int64_t queries = input.Read("q", 0, kBillion);
    Case c = ReadConstraints(input, k, n, m);
    if (!Tighten(c)) input.Fail("form", "infeasible");
    if (k == 5) file.Read("the number of the case", at.number, at.number);
    const auto hull = k == 5 ? ProveHull(file, c) : std::vector{Corner(c, 2)};
    const Counts corner = Corner(c, std::min(3, k - 1));
    for (at.query = 1; at.query <= queries; ++at.query, ++at.answers) {
      Query v = {};
      for (int t = 2; t < k; ++t) v[t] = input.Read("v", 0, 1000 * kBillion);
      const int64_t best = Best(hull, v, Score(corner, v));
      if (answers.Read("the answer", 0) == best) continue;
      answers.Fail("answer", "the largest W is " + to_string(best));
    }
    at.query = 0;
  }
  at.number = 0;
  for (Reader* reader : {&input, &answers, &file}) {
    if (reader->Next()) reader->Fail("form", "more follows the last case");
  }
}

}  // namespace checker

#ifndef CHECKER_WITHOUT_MAIN
struct File : checker::Reader {
  std::ifstream stream;
  std::string word;

  std::string Title() override {
    std::getline(stream, word);
    return word.substr(0, word.find('\r'));
  }
  std::optional<int64_t> Next() override {
    if (!(stream >> word)) return std::nullopt;
    const char* const end = word.data() + word.size();
    int64_t number = -1;
    return std::from_chars(word.data(), end, number).ptr == end ? number : -1;
  }
};

int main(int argc, char** argv) {
  File files[3];
  for (int i = 0; i < 3; ++i) {
    if (argc == 4) files[i].stream.open(argv[i + 1]);
    if (files[i].stream.is_open()) continue;
    std::cerr << "expected three readable files: INPUT ANSWER CERTIFICATE\n";
    return 2;
  }
  checker::Place at;
  try {
    checker::Check(files[0], files[1], files[2], at);
    std::cout << "proved\n";
  } catch (const checker::Reader::Fault& fault) {
    const auto i = static_cast<const File*>(fault.file) - files;
    std::cout << argv[i + 1] << ": case " << at.number << ", query " << at.query
              << ": " << fault.kind << ": " << fault.cause << "\n";
    return i == 0 ? 2 : 1;
  }
}
#endif

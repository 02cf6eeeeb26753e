#include "core/contest/stress/shrinker.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/contest/generate/queries.h"
#include "core/contest/stress/edits.h"
#include "core/contest/stress/inputs.h"

namespace qip {
namespace {

// How many fresh queries go with a case whose constraints have changed.
constexpr int kFreshQueries = 100;

template <typename T>
std::vector<T> Without(std::vector<T> list, size_t first, size_t count) {
  const auto begin = list.begin() + static_cast<ptrdiff_t>(first);
  list.erase(begin, begin + static_cast<ptrdiff_t>(count));
  return list;
}

class Shrinker {
 public:
  Shrinker(InputFile file, const Attempter& attempt)
      : best_(std::move(file)), attempt_(attempt) {}

  InputFile Run(const Attempt& first) && {
    wrong_answer_ = first.first_wrong.has_value();
    Isolate(first);
    for (InputFile before; before != best_ && !give_up_;) {
      before = best_;
      Try({0, best_.cases});
      RemoveStretches(
          [&] { return best_.cases.size(); },
          [&](size_t from, size_t count) {
            return Try({best_.point, Without(best_.cases, from, count)});
          });
      for (test_ = 0; test_ < best_.cases.size(); ++test_) {
        ShrinkQueries();
        ShrinkConstraints();
      }
    }
    for (test_ = 0; test_ < best_.cases.size(); ++test_) SimplifyWeights();
    return std::move(best_);
  }

 private:
  const Case& problem() const { return best_.cases[test_].problem; }
  const std::vector<Query>& queries() const {
    return best_.cases[test_].queries;
  }

  // Tries the first wrong query on its own.
  void Isolate(const Attempt& result) {
    if (!result.first_wrong) return;
    const TestCase& test = best_.cases[result.first_wrong->test];
    Try({best_.point,
         {{test.problem, {test.queries[result.first_wrong->query]}}}});
  }

  // Tries to remove all, then halves, quarters and so on down to single items.
  template <typename Size, typename Remove>
  void RemoveStretches(Size size, Remove remove) {
    for (size_t count = size(); count > 0 && !give_up_;
         count = count == 1 ? 0 : (count + 1) / 2) {
      for (size_t from = 0; from < size() && !give_up_;) {
        if (!remove(from, std::min(count, size() - from))) from += count;
      }
    }
  }

  void ShrinkQueries() {
    RemoveStretches(
        [&] { return queries().size(); },
        [&](size_t from, size_t count) {
          return TryCase({problem(), Without(queries(), from, count)});
        });
  }

  void ShrinkConstraints() {
    const auto gaps = [&] { return problem().gaps.size(); };
    RemoveStretches(
        [&] { return problem().ranges.size(); },
        [&](size_t from, size_t count) {
          return TryConstraints(WithoutVariables(problem(), from, count));
        });
    TryConstraints(WithTightRanges(problem()));
    RemoveStretches(gaps, [&](size_t from, size_t count) {
      return TryConstraints({problem().k, problem().ranges,
                             Without(problem().gaps, from, count)});
    });
    RemoveStretches(gaps, [&](size_t from, size_t count) {
      return TryConstraints(WithGapsContracted(problem(), from, count));
    });
    for (int i = 0; i < problem().n(); ++i) {
      for (const Range range : NarrowerRanges(problem().ranges[i])) {
        Case narrower = problem();
        narrower.ranges[i] = range;
        if (TryConstraints(narrower)) break;
      }
    }
  }

  void SimplifyWeights() {
    for (size_t i = 0; i < queries().size() && !give_up_; ++i) {
      const auto works = [&](const Query& query) {
        TestCase test = best_.cases[test_];
        test.queries[i] = query;
        return TryCase(std::move(test));
      };
      while (std::ranges::any_of(SimplerQueries(queries()[i], problem().k),
                                 works)) {
      }
    }
  }

  // A wrong answer needs its query, and other constraints move the borders that
  // the query lay near. So fresh ones go along, and the first wrong one stays.
  bool TryConstraints(const Case& changed) {
    TestCase test = {changed, queries()};
    if (changed == problem() || give_up_ || !IsFair(test)) return false;
    const bool renew =
        wrong_answer_ && best_.cases.size() == 1 && queries().size() == 1;
    if (!renew) return TryCase(std::move(test));
    QueryMaker maker(changed, Aim::kMixed);
    for (int i = 0; i < kFreshQueries; ++i)
      test.queries.push_back(maker.Next(random_));
    const Attempt result = Ask({best_.point, {test}}, /*keep=*/false);
    if (!result.fails) return false;
    const size_t wrong = result.first_wrong ? result.first_wrong->query : 0;
    return TryCase({changed, {test.queries[wrong]}});
  }

  bool TryCase(TestCase test) {
    InputFile file = best_;
    file.cases[test_] = std::move(test);
    return Try(std::move(file));
  }

  // Keeps `file` if it fails.
  bool Try(InputFile file) {
    if (file == best_ || !Ask(file, /*keep=*/true).fails) return false;
    best_ = std::move(file);
    return true;
  }

  Attempt Ask(const InputFile& file, bool keep) {
    if (give_up_ || file.cases.empty() ||
        !std::ranges::all_of(file.cases, IsFair))
      return {};
    const Attempt result = attempt_(file, keep);
    give_up_ = result.give_up;
    return result;
  }

  InputFile best_;
  const Attempter& attempt_;
  size_t test_ = 0;  // The case being worked on.
  bool wrong_answer_ = false;
  bool give_up_ = false;
  Random random_{0};
};

}  // namespace

InputFile Shrink(InputFile file, const Attempt& first,
                 const Attempter& attempt) {
  return Shrinker(std::move(file), attempt).Run(first);
}

}  // namespace qip

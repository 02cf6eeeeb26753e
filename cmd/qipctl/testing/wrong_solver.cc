// `wrong_solver MISTAKE` is the textbook solver with one plausible mistake, or
// with none for "right". Generated tests must catch each, and `stress` shrink
// it.

#include <algorithm>
#include <cstdio>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "core/testing/textbook.h"

namespace qip::textbook {
namespace {

// Mistakes in reading the gaps.
Case Misread(const std::string& mistake, Case problem) {
  if (mistake == "wide-gaps-ignored") {
    std::erase_if(problem.gaps, [](const Gap& gap) { return gap.b > 1; });
  } else if (mistake == "last-gap-wins") {
    std::map<std::pair<int, int>, int> matrix;
    for (const Gap& gap : problem.gaps)
      matrix[std::minmax(gap.p, gap.q)] = gap.b;
    for (Gap& gap : problem.gaps) gap.b = matrix[std::minmax(gap.p, gap.q)];
  }
  return Narrow(problem, mistake == "short-tightening" ? 5 : kMaxVariables);
}

// Mistakes in finding the candidates.
std::vector<Histogram> Misfind(const std::string& mistake, const Case& narrow) {
  std::vector<Histogram> found = Corners(narrow);
  if (narrow.k < 5 || mistake == "corners-only") return found;
  const Histogram middle = found[1];
  found = Hull(narrow);
  if (mistake == "short-hull" && found.size() > 32) found.resize(32);
  if (mistake != "no-middle") found.push_back(middle);
  return found;
}

// Mistakes in answering a query.
int64_t Misanswer(const std::string& mistake, std::vector<Histogram> found,
                  int k, const Query& query) {
  const auto value = [&](const Histogram& one) { return Value(one, k, query); };
  if (mistake == "linear-choice") {
    return value(std::ranges::max(found, {}, [&](const Histogram& one) {
      return value(one) - Value(one, k, {});
    }));
  }
  if (mistake == "unimodal" && k == 5) {
    size_t low = 0;
    for (size_t high = found.size() - 2; low < high;) {
      const size_t middle = (low + high) / 2;
      value(found[middle]) < value(found[middle + 1]) ? low = middle + 1
                                                      : high = middle;
    }
    found = {found[low], found.back()};
  }
  const int64_t best = Best(found, k, query);
  if (mistake == "int-pairs") {
    const int64_t pairs = Value(std::ranges::max(found, {}, value), k, {});
    return best - pairs + static_cast<int32_t>(pairs);
  }
  return best;
}

}  // namespace
}  // namespace qip::textbook

int main(int argc, char** argv) {
  using namespace qip::textbook;  // NOLINT(google-build-using-namespace)
  const std::string mistake = argc > 1 ? argv[1] : "right";
  for (const qip::TestCase& test : ReadStandardInput().cases) {
    const auto found = Misfind(mistake, Misread(mistake, test.problem));
    for (const qip::Query& query : test.queries) {
      std::puts(std::to_string(Misanswer(mistake, found, test.problem.k, query))
                    .c_str());
    }
  }
}

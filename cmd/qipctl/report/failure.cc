#include "cmd/qipctl/report/failure.h"

#include <algorithm>

#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/report/comparison.h"
#include "core/contest/compare/causes.h"
#include "core/io/quote.h"
#include "core/io/words.h"
#include "core/solver.h"

namespace qip {
namespace {

// A longer input is left to its file.
constexpr ptrdiff_t kMostLinesShown = 60;

}  // namespace

std::string DescribeFailure(const Failure& failure) {
  const auto& [file, tested] = failure;
  const auto [variables, queries] = CountVariablesAndQueries(file);
  std::string text = absl::StrCat(Paint(Abbreviation(tested.verdict), false),
                                  " on ", Count(std::ssize(file.cases), "case"),
                                  ", ", Count(variables, "variable"), ", ",
                                  Count(queries, "query", "queries"), "\n\n");
  const std::string input = ToText(file);
  if (std::ranges::count(input, '\n') <= kMostLinesShown)
    absl::StrAppend(&text, input, "\n");

  const Attempt::Place place =
      ToAttempt(tested).first_wrong.value_or(Attempt::Place{});
  const TestCase& test = file.cases[place.test];
  if (queries > 1) {
    absl::StrAppend(&text, "at            case ", place.test + 1, ", query ",
                    place.query + 1, "\n");
  }
  if (const auto solver = Solver::Create(test.problem); solver.ok()) {
    const Query& query = test.queries[place.query];
    absl::StrAppend(&text, "right answer  ", solver->Answer(query),
                    "\nwitness       ", ShowSequence(solver->Witness(query)),
                    "\n");
  }
  const std::vector<Difference>& differences = tested.comparison.differences;
  if (differences.empty())
    return absl::StrCat(text, "program       ", tested.detail, "\n");
  absl::StrAppend(&text, "program       ",
                  Printable(differences[0].written.value_or("nothing")), "\n");
  if (const auto cause = FindCause(tested.comparison, differences[0])) {
    absl::StrAppend(&text, "cause         ", cause->sentence, "\n");
  }
  return text;
}

}  // namespace qip

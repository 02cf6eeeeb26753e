#include "cmd/qipctl/stress/hunt.h"

#include <chrono>
#include <utility>

#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/compare/causes.h"
#include "cmd/qipctl/compare/report.h"
#include "cmd/qipctl/run/interrupt.h"
#include "cmd/qipctl/stress/inputs.h"
#include "cmd/qipctl/stress/shrinker.h"
#include "core/io/quote.h"
#include "core/io/words.h"
#include "core/solver.h"
#include "core/status.h"

namespace qip {
namespace {

// A longer input is left to its file.
constexpr ptrdiff_t kMostLinesShown = 60;

// Returns a function that tells whether it is time to stop.
auto StopAfter(double seconds) {
  using Clock = std::chrono::steady_clock;
  return [end = Clock::now() + std::chrono::duration<double>(seconds)] {
    return Interrupted() || Clock::now() >= end;
  };
}

Attempt ToAttempt(const Judgement& judgement) {
  Attempt attempt = {.fails = true};
  if (const Explanation* wrong = judgement.first_wrong()) {
    attempt.first_wrong = {static_cast<size_t>(wrong->case_number - 1),
                           static_cast<size_t>(wrong->query_number - 1)};
  }
  return attempt;
}

std::pair<int64_t, int64_t> CountVariablesAndQueries(const InputFile& file) {
  std::pair<int64_t, int64_t> total;
  for (const auto& [problem, queries] : file.cases) {
    total.first += problem.n();
    total.second += std::ssize(queries);
  }
  return total;
}

}  // namespace

absl::StatusOr<std::optional<Failure>> Hunt::Try(InputFile file) {
  const std::string text = ToText(file);
  StringSource source("<generated>", text);
  auto judgement = JudgeRun(runner_, source, std::nullopt, Rule::kTokens);
  if (absl::IsCancelled(judgement.status())) return std::nullopt;
  QIP_RETURN_IF_ERROR(judgement.status());
  ++runs_;
  if (judgement->grade == Grade::kAC) return std::nullopt;
  return Failure{std::move(file), *std::move(judgement)};
}

absl::StatusOr<std::optional<Failure>> Hunt::Search(uint64_t seed,
                                                    double seconds) {
  Random random(seed);
  const auto stop = StopAfter(seconds);
  for (int64_t round = 0; round == 0 || !stop(); ++round) {
    QIP_ASSIGN_OR_RETURN(auto failure, Try(MakeTrial(random, round)));
    if (failure) return failure;
  }
  return std::nullopt;
}

Failure Hunt::Minimize(Failure failure, double seconds) {
  const auto stop = StopAfter(seconds);
  const Attempt first = ToAttempt(failure.judgement);
  const auto note_size = [&] {
    std::tie(variables_, queries_) = CountVariablesAndQueries(failure.file);
  };
  note_size();
  Shrink(failure.file, first, [&](const InputFile& file, bool keep) {
    auto result = stop() ? std::nullopt : Try(file);
    if (!result.ok()) Report(result.status());
    if (!result.ok() || !*result ||
        (*result)->judgement.grade != failure.judgement.grade) {
      return Attempt{.give_up = !result.ok() || stop()};
    }
    const Attempt attempt = ToAttempt((*result)->judgement);
    if (keep) failure = **std::move(result);
    note_size();
    return attempt;
  });
  return failure;
}

std::string Hunt::Describe() const {
  const std::string runs = Count(runs_, "run");
  if (variables_ == 0) return absl::StrCat("searching: ", runs, ", no failure");
  return absl::StrCat("shrinking: ", runs, ", down to ",
                      Count(variables_, "variable"), " and ",
                      Count(queries_, "query", "queries"));
}

std::string DescribeFailure(const Failure& failure) {
  const auto& [file, judgement] = failure;
  const auto [variables, queries] = CountVariablesAndQueries(file);
  std::string text = absl::StrCat(Paint(GradeName(judgement.grade), false),
                                  " on ", Count(std::ssize(file.cases), "case"),
                                  ", ", Count(variables, "variable"), ", ",
                                  Count(queries, "query", "queries"), "\n\n");
  const std::string input = ToText(file);
  if (std::ranges::count(input, '\n') <= kMostLinesShown)
    absl::StrAppend(&text, input, "\n");

  const Attempt::Place place =
      ToAttempt(judgement).first_wrong.value_or(Attempt::Place{});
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
  const std::vector<Difference>& differences = judgement.comparison.differences;
  if (differences.empty())
    return absl::StrCat(text, "program       ", judgement.detail, "\n");
  absl::StrAppend(&text, "program       ",
                  Printable(differences[0].written.value_or("nothing")), "\n");
  if (const auto cause = FindCause(judgement.comparison, differences[0])) {
    absl::StrAppend(&text, "cause         ", cause->sentence, "\n");
  }
  return text;
}

}  // namespace qip

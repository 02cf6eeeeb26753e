// The programs here are functions, so that runs, lines and seconds are counted
// and not waited for.

#include "core/contest/stress/hunt.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/string_view.h"
#include "core/contest/compare/comparison.h"
#include "core/contest/generate/generate.h"
#include "core/contest/stress/fair.h"
#include "core/contest/stress/rounds.h"
#include "core/contest/testing/wrong_solutions.h"
#include "core/contest/validate/validation.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

using Condition = std::function<bool(const InputFile&)>;

bool PassesValidate(const InputFile& file) {
  const std::string text = ToText(file);
  StringSource source("input", text);
  return Validate(source, nullptr).value().valid();
}

Condition InAnyCase(bool (*holds)(const TestCase&)) {
  return [=](const InputFile& file) {
    return std::ranges::any_of(file.cases, holds);
  };
}

bool HasTie(const TestCase& test) {
  return std::ranges::any_of(
      test.problem.gaps, [](Gap gap) { return gap.b == 0 && gap.p != gap.q; });
}

Hunt::Judge CrashesIf(const Condition& crashes) {
  return [=](const InputFile& file, double) {
    return TestResult{crashes(file) ? Verdict::kRuntimeError
                                    : Verdict::kAccepted};
  };
}

Hunt::Judge Takes(const std::function<double(const InputFile&)>& seconds) {
  return [=](const InputFile& file, double limit) {
    return TestResult{
        seconds(file) > limit ? Verdict::kTimeLimit : Verdict::kAccepted,
        std::min(seconds(file), limit)};
  };
}

Hunt::Judge Runs(absl::string_view name) {
  return [solution = FindWrongSolution(name).value()](const InputFile& file,
                                                      double) {
    Submission fresh = solution;
    std::string written;
    for (const TestCase& test : file.cases)
      written += absl::StrJoin(fresh.Solve(test).value(), "\n") + "\n";
    const std::string text = ToText(file);
    StringSource input("input", text);
    StringSource output("output", written);
    TestResult result = {.comparison =
                             Compare(output, &input, nullptr).value()};
    result.verdict = result.comparison.Judge(Checker::kTokens);
    return result;
  };
}

struct Tally : Findings {
  absl::Status status;
  int64_t runs = 0;
  int64_t lines = 0;
  double seconds = 0;

  const std::vector<TestCase>& cases() const {
    return failure.value().file.cases;
  }
};

Tally RunHunt(const Hunt::Judge& judge, std::optional<InputFile> input = {},
              double shrink_seconds = 1e6) {
  Tally tally;
  Hunt hunt(
      [&](const InputFile& file, double seconds) {
        absl::StatusOr<TestResult> result = judge(file, seconds);
        ++tally.runs;
        tally.lines += CountLines(file);
        tally.seconds += result.ok() ? result->seconds : 0;
        return result;
      },
      {std::move(input), 1, 1e6, shrink_seconds});
  tally.status = hunt.Run();
  static_cast<Findings&>(tally) = hunt.findings();
  return tally;
}

const InputFile& HeaviestPoint() {
  static const InputFile file =
      MakePoint(kTestPoints.back(), 1, kNewestEdition);
  return file;
}

TEST(Hunt, LeavesOnlyWhatTheFailureNeeds) {
  const Tally tally = RunHunt(CrashesIf(InAnyCase(HasTie)), HeaviestPoint());
  ASSERT_EQ(tally.cases().size(), 1);
  EXPECT_EQ(tally.cases()[0].problem.n(), 2);
  EXPECT_EQ(tally.cases()[0].problem.m(), 1);
  EXPECT_EQ(tally.cases()[0].queries, std::vector<Query>(1));
  EXPECT_TRUE(tally.repeats);
}

TEST(Hunt, KeepsAValidFailureBesideOneThatIsNot) {
  const Tally tally = RunHunt(Runs("corners-only"));
  EXPECT_EQ(tally.cases().size(), 1);
  EXPECT_FALSE(PassesValidate(tally.failure->file));
  EXPECT_TRUE(PassesValidate(tally.hack.value()));
  EXPECT_TRUE(Fails(*FindWrongSolution("corners-only"), *tally.hack));
}

TEST(Hunt, DoesNotSlipIntoAFailureThatTheRulesForbid) {
  const Tally tally = RunHunt(CrashesIf([](const InputFile& file) {
    return !IsValid(file) || InAnyCase(HasTie)(file);
  }));
  EXPECT_TRUE(InAnyCase(HasTie)(tally.hack.value()));
}

TEST(Hunt, HasNoHackIfOnlyAnInvalidInputFails) {
  const InputFile given = {0, {{{3, std::vector<Range>(9, {1, 3})}, {{}}}}};
  const Tally tally = RunHunt(CrashesIf(std::not_fn(IsValid)), given);
  EXPECT_EQ(tally.cases()[0].problem.n(), 2);
  EXPECT_FALSE(tally.hack);
}

TEST(Hunt, KeepsTwoCasesForStaleState) {
  const InputFile given = MakePoint(*FindTestPoint(20), 1, kNewestEdition);
  const Tally tally = RunHunt(Runs("stale-gaps"), given);
  EXPECT_EQ(tally.cases().size(), 2);
  EXPECT_LE(CountLines(tally.failure->file), 25);
  EXPECT_LE(tally.runs, 300);
  EXPECT_LE(tally.lines, 5 * CountLines(given));
}

TEST(Hunt, FindsTheSizeOfAnArrayInFewRuns) {
  const std::pair<int64_t (*)(const TestCase&), int> arrays[] = {
      {[](const TestCase& t) -> int64_t { return t.problem.n(); }, 555},
      {[](const TestCase& t) -> int64_t { return t.problem.m(); }, 1700},
      {[](const TestCase& t) -> int64_t { return t.queries.size(); }, 100'000}};
  for (const auto& array : arrays) {
    const auto overruns = [&](const InputFile& file) {
      return std::ranges::any_of(file.cases, [&](const TestCase& test) {
        return array.first(test) > array.second;
      });
    };
    const Tally tally = RunHunt(CrashesIf(overruns), HeaviestPoint());
    ASSERT_EQ(tally.cases().size(), 1);
    EXPECT_EQ(array.first(tally.cases()[0]), array.second + 1);
    EXPECT_LE(tally.runs, 200) << array.second;
    EXPECT_LE(tally.lines, 40 * CountLines(HeaviestPoint())) << array.second;
  }
}

TEST(Hunt, ShrinksAHangInAFewTimeLimits) {
  const Tally tally =
      RunHunt(Takes([](const InputFile& file) {
                return InAnyCase(HasTie)(file) ? 1e9 : 2e-6 * CountLines(file);
              }),
              HeaviestPoint());
  EXPECT_EQ(CountLines(tally.failure->file), 6);
  EXPECT_LE(tally.seconds, 6 * kContestSeconds);
}

TEST(Hunt, LeavesASlowProgramAnInputThatIsTooSlow) {
  const auto seconds = [](const InputFile& file) {
    double total = 0;
    for (const TestCase& test : file.cases)
      total += 1e-7 * std::pow(test.problem.n(), 3);
    return total;
  };
  const Tally tally = RunHunt(Takes(seconds), HeaviestPoint());
  EXPECT_GT(seconds(tally.failure->file), kContestSeconds);
  EXPECT_LT(CountLines(tally.failure->file), 3000);
  EXPECT_LE(tally.seconds, 7 * kContestSeconds);
}

TEST(Hunt, SaysThatAFailureDoesNotRepeat) {
  int runs = 0;
  const auto seldom = [&](const InputFile&) { return ++runs % 40 == 3; };
  const Tally crash = RunHunt(CrashesIf(seldom));
  EXPECT_FALSE(crash.repeats);
  EXPECT_TRUE(crash.failure->file == MakeRound(1, 2));

  runs = 0;
  EXPECT_FALSE(RunHunt(CrashesIf([&](const InputFile&) {
                 return ++runs < 25 || runs % 2 == 0;
               })).repeats);

  runs = 0;
  const auto stalls_once = [&](const InputFile&, double) {
    return TestResult{++runs == 3 ? Verdict::kTimeLimit : Verdict::kAccepted};
  };
  EXPECT_FALSE(RunHunt(stalls_once).repeats);
}

TEST(Hunt, ReturnsAnErrorAndKeepsTheSmallestSoFar) {
  const Tally tally =
      RunHunt([](const InputFile& file, double) -> absl::StatusOr<TestResult> {
        if (file.cases.size() < 10) return absl::UnavailableError("disk full");
        return TestResult{Verdict::kRuntimeError};
      });
  EXPECT_EQ(tally.status, absl::UnavailableError("disk full"));
  EXPECT_LT(tally.cases().size(), 20);
}

TEST(Hunt, GivesUpShrinkingInTime) {
  const Tally tally = RunHunt(CrashesIf(InAnyCase(HasTie)), {}, 0);
  EXPECT_TRUE(tally.status.ok() && tally.out_of_time);
}

TEST(Rounds, AreValidAndSoonFailEveryWrongSolution) {
#ifdef QIPCTL_SANITIZE
  GTEST_SKIP() << "the textbook would take minutes";
#endif
  std::vector<Submission> left = WrongSolutions();
  int64_t lines = 0;
  for (int round = 0; !left.empty() && lines < 2'000'000; ++round) {
    const InputFile file = MakeRound(1, round);
    ASSERT_TRUE(PassesValidate(file)) << round;
    lines += CountLines(file);
    std::erase_if(left,
                  [&](const Submission& one) { return Fails(one, file); });
  }
  for (const Submission& solution : left) ADD_FAILURE() << solution.name;
}

TEST(Rounds, SoonHaveALoneCaseWithAllTheQueries) {
  int round = 0;
  while (round < 40 && MakeRound(2, round).cases.size() > 1) ++round;
  EXPECT_EQ(MakeRound(2, round).cases[0].queries.size(), 300'000);
}

TEST(Padded, AddsTheFewestCasesThatValidateWants) {
  for (const int n : {1, 2, 3, 7, 18, 19, 600}) {
    InputFile file = Padded({0, {{{4, std::vector<Range>(n, {1, 4})}, {{}}}}});
    EXPECT_TRUE(PassesValidate(file)) << n;
    file.cases.pop_back();
    EXPECT_FALSE(PassesValidate(file)) << n;
  }
  const TestCase large = {{4, std::vector<Range>(600, {1, 4})}, {{}}};
  EXPECT_EQ(Padded({0, {large, large}}).cases.size(), 2);
}

TEST(ReadFair, DropsATestPointThatTheFileDoesNotFit) {
  for (const auto& [given, kept] : {std::pair(1, 1), {5, 0}, {23, 0}}) {
    const std::string text = absl::StrCat(given, " 1\n3 2 0 1\n1 3\n1 3\n7\n");
    StringSource source("input", text);
    int notes = 0;
    EXPECT_EQ(ReadFair(source, [&](auto) { ++notes; }).value().point, kept);
    EXPECT_EQ(notes, given != kept);
  }
}

}  // namespace
}  // namespace qip

#include "core/contest/compare/comparison.h"

#include <cstdint>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/contest/compare/causes.h"
#include "core/contest/compare/cross_check.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

constexpr Verdict kAc = Verdict::kAccepted;
constexpr Verdict kWa = Verdict::kWrongAnswer;
constexpr Verdict kFormat = Verdict::kWrongFormat;

// One variable, which is best set to 2: W = 10^6 + v.
constexpr absl::string_view kInput = "0 1\n3 1 0 3\n1 3\n1\n2\n3\n";
constexpr absl::string_view kAnswers = "1000001\n1000002\n1000003\n";

absl::StatusOr<Comparison> Diff(absl::string_view output_text,
                                absl::string_view answer_text) {
  StringSource output("a.out", output_text);
  StringSource answers("a.ans", answer_text);
  return Compare(output, nullptr, &answers);
}

std::string Check(absl::string_view answer_text,
                  absl::string_view input_text = kInput) {
  StringSource input("a.in", input_text);
  StringSource answers("a.ans", answer_text);
  return std::string(CheckTest(input, &answers).message());
}

std::string Repeat(absl::string_view text, int times) {
  std::string all;
  while (times-- > 0) all.append(text.data(), text.size());
  return all;
}

// The verdicts by tokens are those that testlib's ncmp gives.
TEST(Compare, GivesTheVerdictsOfBothCheckers) {
  const std::tuple<std::string, Verdict, Verdict> rows[] = {
      {"5\n10\n", kAc, kAc},
      {"5 \r\n10\t \n", kAc, kAc},
      {"5 10\n", kAc, kFormat},
      {"5\n\n10\n", kAc, kFormat},
      {" 5\n10\n", kAc, kFormat},
      {"5\r10\n", kAc, kFormat},
      {"05\n10\n", kFormat, kFormat},
      {"+5\n10\n", kFormat, kFormat},
      {"5.0\n10\n", kFormat, kFormat},
      {"5\n1e+1\n", kFormat, kFormat},
      {"5&nbsp;\n10\n", kFormat, kFormat},
      {std::string("5\0\n10\n", 6), kFormat, kFormat},
      {"5\ndebug\n10\n", kFormat, kFormat},
      {"-0\n10\n", kFormat, kWa},
      {"5\n9223372036854775808\n", kFormat, kWa},
      {"5\n-9223372036854775808\n", kWa, kWa},
      {"5\n", kWa, kWa},
      // The first fault in reading order decides, within a line too.
      {"6\n010\n", kWa, kWa},
      {"6 010\n", kWa, kWa},
      {"6 done\n", kWa, kWa},
      {"06\n10\n", kFormat, kWa},
      {"05 11\n", kFormat, kWa},
      {"5 done 11\n", kFormat, kWa},
  };
  // Long stretches in the exact form take a path of their own.
  for (const int lines : {0, 1, 1000}) {
    const std::string around = Repeat("123456\n", lines);
    for (const auto& [middle, by_tokens, by_lines] : rows) {
      const Comparison comparison =
          Diff(absl::StrCat(around, middle, around),
               absl::StrCat(around, "5\n10\n", around))
              .value();
      EXPECT_EQ(comparison.Judge(Checker::kTokens), by_tokens) << middle;
      EXPECT_EQ(comparison.Judge(Checker::kLines), by_lines) << middle;
    }
  }
}

TEST(Compare, HoldsLinesToThoseOfTheAnswerFile) {
  const auto by_lines = [](const char* output, const char* answers) {
    return Diff(output, answers)->Judge(Checker::kLines);
  };
  EXPECT_EQ(by_lines("1 2\n\n3 \n \n\t\n", "1 2\n\n3"), kAc);
  EXPECT_EQ(by_lines(" 1\t2\n", " 1\t2\n"), kAc);
  EXPECT_EQ(by_lines("1\n2\n", "Answers\n\n1\n2\n"), kAc);
  EXPECT_EQ(by_lines("1\n2\n", "1 2\n"), kFormat);
  EXPECT_EQ(by_lines("1  2\n", "1 2\n"), kFormat);
  EXPECT_EQ(by_lines("1\t2\n", "1 2\n"), kFormat);
}

TEST(Compare, TellsTextInAnAnswersPlaceFromAStrayLine) {
  using Numbers = std::vector<int64_t>;
  const auto differing = [](const char* output) {
    const Comparison comparison = Diff(output, "1\n2\n2\n2\n3\n").value();
    EXPECT_EQ(comparison.found, 5) << output;
    Numbers numbers;
    for (const Difference& difference : comparison.differences) {
      numbers.push_back(difference.number);
    }
    return numbers;
  };
  EXPECT_EQ(differing("nan\n2\n2\n2\n3\n"), Numbers({1}));
  EXPECT_EQ(differing("1\n-inf\n2\n2\n3\n"), Numbers({2}));
  EXPECT_EQ(differing("1 2 2 error 3\n"), Numbers({4}));
  EXPECT_EQ(differing("1\n2\n2\nnan\nno solution\n"), Numbers({4, 5}));
  EXPECT_EQ(differing("here\nhere\n1\n2\nhere\n2\n2\n3\ndone\n"), Numbers());
  EXPECT_EQ(differing("here\n1\n2\n2\n2\nCase 2:\n4\n"), Numbers({5}));
}

TEST(Compare, SaysCutShortOnlyOfABeginningOfTheAnswers) {
  const auto causes = [](const char* output) {
    const Comparison comparison = Diff(output, "11\n22\n33\n").value();
    const auto kind = [](const std::optional<Cause>& cause) {
      return std::string(cause ? cause->kind : "-");
    };
    return kind(FindCause(comparison)) + " " +
           kind(FindCause(comparison, comparison.differences.at(0)));
  };
  EXPECT_EQ(causes(""), "cut-short -");
  EXPECT_EQ(causes("11\n22\n"), "cut-short -");
  EXPECT_EQ(causes("11\n2"), "cut-short cut-short");
  EXPECT_EQ(causes("11\n22\n3"), "- cut-short");
  EXPECT_EQ(causes("11\n22\n3\n"), "- -");
  EXPECT_EQ(causes("22\n33\n"), "missing infeasible");
  EXPECT_EQ(causes("W = 11\nW = 22\nW = 33\n"), "missing -");
}

TEST(Compare, BlamesTheAnswerFileWhereThatNeedsNoInput) {
  const auto error = [](const char* answers) {
    return std::string(Diff("11\n22\n33\n", answers).status().message());
  };
  EXPECT_EQ(error(" \n"), "a.ans: the answer file is empty");
  EXPECT_EQ(error("11\n2"),
            "a.ans:2: the answer file is cut short inside this number");
  EXPECT_EQ(error("11\n2.5\n33\n"),
            "a.ans:2: expected an answer, found \"2.5\"");
  EXPECT_EQ(error("nan\n22\n33\n"),
            "a.ans:1: expected an answer, found \"nan\"");
  EXPECT_EQ(error("11\nnan\n33\n"),
            "a.ans:2: expected an answer, found \"nan\"");
  EXPECT_EQ(error("11\n22\nnan\n"),
            "a.ans:3: expected an answer, found \"nan\"");
  EXPECT_EQ(error("Not Found"),
            "a.ans:1: expected an answer, found \"Not Found\"");
}

TEST(CheckTest, AcceptsRightAnswersHoweverTheyWereSaved) {
  EXPECT_EQ(Check(kAnswers), "");
  EXPECT_EQ(Check("\xEF\xBB\xBFTitle\r\n1000001 1000002 # two\r\n01000003"),
            "");
  EXPECT_EQ(Check("", "0 1\n3 1 0 0\n1 3\n"), "");
  // More than one chunk, and more than one block of answers.
  EXPECT_EQ(Check(Repeat("1000007\n1000008\n1000009\n", 50'000),
                  "0 1\n3 1 0 150000\n1 3\n" + Repeat("7\n8\n9\n", 50'000)),
            "");
}

TEST(CheckTest, NamesTheFileTheLineAndTheCause) {
  EXPECT_EQ(Check(""), "a.ans: the answer file is empty");
  EXPECT_EQ(Check("1000001\n"),
            "a.ans:1: the answer file is cut short at case 1, query 2 of a.in");
  EXPECT_EQ(Check("1000001\n100"),
            "a.ans:2: the answer file is cut short at case 1, query 2 of a.in");
  EXPECT_EQ(Check("1000001\n100\n"),
            "a.ans:2: the answer file is wrong, or is for another input: the "
            "optimum for case 1, query 2 of a.in is 1000002, not 100");
  EXPECT_EQ(Check("1000001\n1000002\n1000003\n4\n"),
            "a.ans:4: there is more after the 3 answers to a.in");
  EXPECT_EQ(Check("1000001\n1000002\n1000034\n"),
            "a.ans:3: the answer file is wrong, or is for another input: the "
            "optimum for case 1, query 3 of a.in is 1000003, not 1000034 "
            "(unless a.in is cut short inside its last number)");
  EXPECT_EQ(Check("1000001\n1000002\nnan\n"),
            "a.ans:3: expected an answer, found \"nan\"");
  EXPECT_EQ(Check(kInput),
            "a.ans:1: expected answers, but this looks like an input file");
  EXPECT_EQ(Check(kAnswers, kInput.substr(0, kInput.size() - 2)),
            "a.in:5: case 1 ends after 2 of its 3 queries");
}

TEST(CrossCheck, FindsWhereAStrategyIsWrong) {
  const Strategy ones = {
      .name = "ones",
      .applies = [](const Instance&) { return true; },
      .solve =
          [](const Instance&, const Context&) {
            return Solution{.candidates = {CountValues({1})}};
          }};
  StringSource input("a.in", "0 1\n3 1 0 3\n1 3\n0\n5\n0\n");
  const CrossCheck check =
      CrossCheckStrategies(input, {&ones, FindStrategy("exhaustive")}, nullptr)
          .value();
  EXPECT_EQ(check.compared_queries, 3);
  ASSERT_EQ(check.differing, 1);
  EXPECT_EQ(check.first[0].query_number, 2);
  EXPECT_EQ(check.first[0].answers.at("ones"), 1'000'000);
  EXPECT_EQ(check.first[0].answers.at("exhaustive"), 1'000'005);
}

}  // namespace
}  // namespace qip

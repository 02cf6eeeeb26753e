#include "core/certificate/verify.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "core/solve/solve_stream.h"
#include "core/testing/definition.h"
#include "core/testing/small_cases.h"
#include "core/testing/textbook.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

#ifdef QIPCTL_SANITIZE
constexpr int kRounds = 60;
#else
constexpr int kRounds = 600;
#endif

constexpr char kTitle[] = "qipctl-certificate 1\n";

std::string Certify(const std::string& input, StreamOptions options = {}) {
  StringSink certificate;
  options.certificate = &certificate;
  EXPECT_EQ(SolveText(input, options).status(), absl::OkStatus());
  return certificate.text();
}

absl::StatusOr<Verification> VerifyTexts(const std::string& input,
                                         const std::string& answers,
                                         const std::string& certificate) {
  StringSource sources[] = {
      {"in", input}, {"ans", answers}, {"cert", certificate}};
  return Verify(sources[0], sources[1], sources[2]);
}

// "proved", the kind of the fault, or the error.
std::string Result(const std::string& input, const std::string& answers,
                   const std::string& certificate) {
  const auto result = VerifyTexts(input, answers, certificate);
  if (!result.ok()) return std::string(result.status().message());
  return result->fault ? result->fault->kind : "proved";
}

// Nothing if the case is infeasible.
std::vector<int64_t> SearchAll(const TestCase& test) {
  std::vector<int64_t> best;
  for (const Sequence& x : FeasibleSequences(test.problem)) {
    best.resize(test.queries.size());
    for (size_t i = 0; i < best.size(); ++i) {
      best[i] = std::max(best[i],
                         ScoreByDefinition(x, test.problem.k, test.queries[i]));
    }
  }
  return best;
}

std::string Lines(const std::vector<int64_t>& numbers) {
  return absl::StrJoin(numbers, "\n");
}

TestCase RandomTest(std::mt19937_64& random, int k, int n) {
  TestCase test = {RandomFeasibleCase(random, k, n)};
  test.queries = RandomQueries(random, test.problem, 12);
  return test;
}

// Mostly conflicts, which random ranges seldom leave.
TestCase TangledTest(std::mt19937_64& random, int n) {
  constexpr Range kRanges[] = {{1, 3}, {2, 3}, {3, 4}, {3, 5}, {1, 5}};
  const auto below = [&](int end) { return static_cast<int>(random() % end); };
  Case problem = {.k = 5};
  for (int i = 0; i < n; ++i) {
    problem.ranges.push_back(kRanges[below(5)]);
    problem.gaps.push_back({below(n), below(n), below(6) == 0 ? 0 : 1});
  }
  return {problem, RandomQueries(random, problem, 12)};
}

// Whatever the certificate, the checker must give up before any answer, or else
// demand the true ones. Returns whether it proved them.
bool ExpectSound(const TestCase& test, const std::vector<int64_t>& truth,
                 const std::string& certificate) {
  const std::string input = ToText({0, {test}});
  const auto result = VerifyTexts(input, Lines(truth), certificate);
  EXPECT_EQ(result.ok(), !truth.empty()) << input;
  if (!result.ok()) return false;
  EXPECT_TRUE(!result->fault || result->fault->file == "cert")
      << input << certificate;
  return !result->fault;
}

TEST(Verify, ProvesWhatExhaustiveSearchFindsAndNothingElse) {
  std::mt19937_64 random;
  for (int round = 0; round < kRounds; ++round) {
    const int k = 3 + round % 4;
    const TestCase test = k > 5 ? TangledTest(random, 6)
                                : RandomTest(random, k, 1 + round / 4 % 6);
    const std::string input = ToText({0, {test}});
    const std::string certificate = Certify(input);
    std::vector<int64_t> answers = SearchAll(test);
    ASSERT_EQ(Result(input, Lines(answers), certificate), "proved") << input;
    const size_t wrong = random() % answers.size();
    answers[wrong] += random() % 2 == 0 ? 1 : -1;
    const auto fault = VerifyTexts(input, Lines(answers), certificate)->fault;
    ASSERT_TRUE(fault && fault->kind == "answer");
    EXPECT_EQ(fault->query, wrong + 1);
    EXPECT_EQ(fault->line, wrong + 1);
  }
}

TEST(Verify, IsSoundWithTheCertificateOfACaseThatDiffersByOneGap) {
  std::mt19937_64 random;
  int refused = 0;
  for (int round = 0; round < kRounds; ++round) {
    const TestCase one = TangledTest(random, 5);
    TestCase other = one;
    other.problem.gaps.pop_back();
    refused += !ExpectSound(one, SearchAll(one), Certify(ToText({0, {other}})));
    refused +=
        !ExpectSound(other, SearchAll(other), Certify(ToText({0, {one}})));
  }
  EXPECT_GT(refused, kRounds / 5);
}

TEST(Verify, IsSoundWithDamagedCertificates) {
  std::mt19937_64 random;
  for (int round = 0; round < kRounds / 6; ++round) {
    const TestCase test = TangledTest(random, 2 + round % 5);
    const std::vector<int64_t> truth = SearchAll(test);
    const std::vector<std::string> numbers =
        absl::StrSplit(Certify(ToText({0, {test}})).substr(sizeof kTitle - 1),
                       absl::ByAnyChar(" \n"), absl::SkipEmpty());
    for (int trial = 0; trial < 200; ++trial) {
      std::vector<std::string> damaged = numbers;
      for (int edit = 0; edit <= trial % 3; ++edit) {
        std::string& number = damaged[random() % damaged.size()];
        const std::string others[] = {
            "", absl::StrCat(number, " ", number), absl::StrCat(random() % 4),
            numbers[random() % numbers.size()],
            absl::StrCat(uint64_t{1} << random() % 64)};
        number = others[random() % std::size(others)];
      }
      ExpectSound(test, truth, kTitle + absl::StrJoin(damaged, " "));
    }
  }
}

TEST(Verify, EachConditionStopsAForgeryThatMeetsTheOthers) {
  // Two 2s against one 4, and one 2 against two 4s.
  const std::string input =
      "0 1\n5 6 4 0\n2 3\n2 3\n3 4\n2 3\n3 4\n3 4\n"
      "1 3 1\n2 3 1\n4 5 1\n4 6 1\n";
  const std::string nodes = " 2 0  2 0  0 2  1 0  0 1  0 1 ";
  const std::string swapped = " 1 0  1 0  0 1  2 0  0 2  0 2 ";
  const std::string merged = " 1 0  1 0  0 1  1 0  0 1  0 1 ";
  const std::string flows = " 1 3 1  2 3 1  4 5 1  4 6 1";
  const auto result = [](const std::string& problem, const std::string& body) {
    return Result(problem, "", kTitle + body);
  };
  EXPECT_EQ(result(input, "1 2 4  2 1  1 2" + nodes + flows), "proved");
  EXPECT_EQ(result(input, "1 2 4  1 2  2 1" + swapped + flows), "slope");
  EXPECT_EQ(
      result(input, "1 3 4  1 2  0 0  2 1  1 0 1 0 0 1 3 0 0 3 0 3" + flows),
      "partition");
  EXPECT_EQ(result(input, "1 1 2  2 1  0 0 0 0 0 0 1 0 0 1 0 1  4 5 1 4 6 1"),
            "partition");
  EXPECT_EQ(result(input, "1 1 0  0 0" + merged), "flow");
  EXPECT_EQ(result(input, "1 1 0  1 1" + merged), "flow");
  EXPECT_EQ(result(input, "1 1 3  1 1" + merged + "1 3 1  2 5 1  4 6 1"),
            "flow");
  EXPECT_EQ(result(input, "1 1 4  1 1" + merged + flows), "flow");
  EXPECT_EQ(result(input, "1 2 0  0 0  0 0  2 0 2 0 0 1 2 0 0 1 0 1"), "order");

  // One 2 that conflicts with 4s of two trades must not pay for both.
  EXPECT_EQ(result("0 1\n5 4 3 0\n2 3\n3 4\n2 3\n3 4\n1 2 1\n1 4 1\n3 4 1\n",
                   "1 2 3  2 1  1 2  1 0 0 1 2 0 0 2  1 2 1  1 4 1  3 4 1"),
            "flow");

  // Each end of a flow is held to what it is due, from above and from below.
  for (int bits = 0; bits < 8; ++bits) {
    const int s = 1 + bits % 2, d = 1 + bits / 2 % 2, u = 1 + bits / 4;
    EXPECT_EQ(result("0 1\n5 1 0 0\n2 4\n",
                     absl::StrCat("1 1 1 ", s, " ", d, "  1 1  1 1 ", u)),
              s == u && d == u ? "proved" : "flow");
  }

  // The variables of a group stay together, and their total cannot wrap round.
  const std::string group = "0 1\n5 2 1 0\n2 4\n2 4\n1 2 0\n";
  EXPECT_EQ(result(group, "1 1 1  1 1  1 1 1 1  2 1 2"), "proved");
  EXPECT_EQ(result(group, "1 2 1  1 1 1 1  1 1 2 2  2 1 2"), "partition");
  const std::string most = " 1000000000000000000";
  EXPECT_EQ(result(group, "1 1 2" + most + most + " 1 1 1 1  1 1" + most +
                              " 1 1" + most),
            "form");
}

TEST(Verify, CertificatesOfManyCasesOnAnyThreadsAndStrategy) {
  std::mt19937_64 random;
  for (int round = 0; round < kRounds / 15; ++round) {
    InputFile file = RandomInput(random, 20, 40, 60);
    file.cases.push_back(TangledTest(random, 300));
    file.cases[random() % 21].queries.clear();
    std::ranges::shuffle(file.cases, random);
    const std::string input = ToText(file);
    const std::string certificate =
        Certify(input, {.witness = round % 3 == 0,
                        .threads = 1 + round % 4,
                        .chunk_bytes = 64 + random() % 2000});
    ASSERT_EQ(Result(input, textbook::Answers(file), certificate), "proved");
  }
  const TestCase test = TangledTest(random, 6);
  const std::string input = ToText({0, {test}});
  EXPECT_EQ(Result(input, Lines(SearchAll(test)),
                   Certify(input, {.strategy = FindStrategy("exhaustive")})),
            "proved");
}

TEST(Verify, AFaultOfTheInputComesBeforeAnyOther) {
  const std::string good = "3 1 0 1\n2 2\n5\n";
  const std::string infeasible = "3 2 1 0\n1 1\n3 3\n1 2 1\n";
  for (const char* answer : {"1000005", "7"}) {
    for (const char* certificate : {kTitle, ""}) {
      EXPECT_EQ(
          Result(absl::StrCat("0 2\n", good, infeasible), answer, certificate)
              .find("in:7: case 2: infeasible"),
          0);
      EXPECT_EQ(Result("0 2\n" + good, answer, certificate).find("in:4: "), 0);
      EXPECT_EQ(
          Result("0 1\n" + good + "5\n", answer, certificate).find("in:5: "),
          0);
    }
  }
}

TEST(Verify, NothingMayBeMissingOrLeftOver) {
  const std::string input = "0 1\n3 1 0 1\n2 2\n5\n";
  EXPECT_EQ(Result(input, "1000005", kTitle), "proved");
  for (const char* answers : {"", "1000005 1", "1000005 x\n1000005", "-1000005",
                              "1000005.0", "18446744073710551621"}) {
    EXPECT_EQ(Result(input, answers, kTitle), "form") << answers;
  }
  for (const char* certificate :
       {"", "qipctl-certificate 2", "qipctl-certificate 11",
        "qipctl-certificate 1\n1"}) {
    EXPECT_EQ(Result(input, "1000005", certificate), "form") << certificate;
  }
}

}  // namespace
}  // namespace qip

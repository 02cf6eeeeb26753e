#include "core/solve/solve_stream.h"

#include <cstddef>
#include <random>
#include <string>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "core/testing/small_cases.h"
#include "core/testing/textbook.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

std::string Widen(const std::string& ascii, size_t width, bool big_endian) {
  std::string wide(ascii.size() * width, '\0');
  for (size_t i = 0; i < ascii.size(); ++i)
    wide[i * width + (big_endian ? width - 1 : 0)] = ascii[i];
  return wide;
}

// One of the ways in which people save some whole lines.
std::string Resave(const std::string& text, int form) {
  constexpr std::pair<const char*, const char*> kChanges[] = {
      {"\n", "\n"},          {"\n", "\r\n"},        {"\n", "\r"},
      {"\n", "\r\r\n"},      {"\n", " "},           {" ", "\n"},
      {"\n", " \n\n "},      {" ", "\xC2\xA0"},     {" ", "\xA1\xA1"},
      {"7", "\xEF\xBC\x97"}, {"\n", "\xE3\x80\x80"}};
  const int wide = form - static_cast<int>(std::size(kChanges));
  if (wide < 0) return absl::StrReplaceAll(text, {kChanges[form]});
  return (wide == 0 ? "\xFF\xFE" : "") +
         Widen(text, wide < 3 ? 2 : 4, wide % 2 == 1);
}
constexpr int kForms = 16;

StreamOptions RandomOptions(std::mt19937_64& random) {
  return {.threads = 1 + static_cast<int>(random() % 4),
          .chunk_bytes = 64 + random() % (random() % 2 == 0 ? 64 : 9000)};
}

TEST(SolveStream, GivesTheTextbooksAnswersHoweverTheFileIsSavedAndCut) {
  std::mt19937_64 random;
  for (int round = 0; round < 12 * kForms; ++round) {
    const InputFile file = RandomInput(random, 1 + round % 11, 25, 80);
    const std::string clean = ToText(file);
    // The form starts at the top, or at some line further down.
    const size_t line =
        round / kForms % 2 == 0
            ? 0
            : clean.rfind('\n', random() % (clean.size() - 12)) + 1;
    const std::string input =
        clean.substr(0, line) + Resave(clean.substr(line), round % kForms);
    const auto answers = SolveText(input, RandomOptions(random));
    ASSERT_TRUE(answers.ok()) << round << answers.status();
    ASSERT_EQ(*answers, textbook::Answers(file)) << round;
  }
}

// Runs a damaged file, and checks that all it printed before its error is
// right.
void ExpectOnlyRightAnswers(const std::string& input, const std::string& right,
                            const StreamOptions& options) {
  StringSource source("damaged", input);
  StringSink sink;
  ASSERT_FALSE(SolveStream(source, sink, options).ok()) << input;
  ASSERT_TRUE(absl::StartsWith(right, sink.text())) << input;
}

TEST(SolveStream, PrintsNoWrongAnswerWhenANumberIsMissing) {
  std::mt19937_64 random;
  for (int round = 0; round < 150; ++round) {
    const InputFile file = RandomInput(random, 4, 10, 60);
    std::string input = ToText(file);
    const size_t space = input.rfind(' ', 1 + random() % (input.size() - 1));
    input.erase(space, input.find_first_of(" \n", space + 1) - space);
    ExpectOnlyRightAnswers(input, textbook::Answers(file),
                           RandomOptions(random));
  }
}

TEST(SolveStream, PrintsNoWrongAnswerWhenAGapPassesForAQuery) {
  std::string input = "0 1\n5 2 0 100\n2 3\n3 4\n1 2 1\n";
  for (int i = 0; i < 100; ++i) input += "9000000 0 9000000\n";
  ExpectOnlyRightAnswers(input, "", {.chunk_bytes = 64});
}

TEST(SolveStream, PrintsNoWrongAnswerWhenTheFileIsCutInsideANumber) {
  std::mt19937_64 random;
  const InputFile file = RandomInput(random, 2, 5, 30);
  const std::string input = ToText(file);
  for (size_t size = 0; size < input.rfind('\n', input.size() - 2); size += 3) {
    ExpectOnlyRightAnswers(input.substr(0, size), textbook::Answers(file),
                           RandomOptions(random));
  }
}

TEST(SolveStream, ReportsTheFirstErrorOnAnyNumberOfThreads) {
  std::string input = "0 300\n";
  for (int i = 1; i <= 300; ++i) {
    absl::StrAppend(&input, "3 2 1 1\n1 1\n3 3\n1 2 ", i < 150 ? 2 : 1,
                    "\n5\n");
  }
  for (int threads = 1; threads <= 8; ++threads) {
    const auto answers =
        SolveText(input, {.threads = threads, .chunk_bytes = 64});
    EXPECT_TRUE(absl::StartsWith(answers.status().message(),
                                 "<text>:749: case 150: infeasible"))
        << answers.status();
  }
}

TEST(SolveStream, IsExactAtTheLargestW) {
  std::string input = "0 1\n5 1000000 0 2\n";
  for (int i = 0; i < kMaxVariables; ++i) input += "1 5\n";
  input += "1000000000000 0 0\n0 0 999999999999\n";
  EXPECT_EQ(SolveText(input, {.threads = 2}).value_or(""),
            "2000000000000000000\n1999999999999000000\n");
}

TEST(SolveStream, WitnessesLongerThanTheBufferComeOutInOrder) {
  std::string input = "0 1\n4 9000 0 40\n";
  for (int i = 0; i < 9000; ++i) input += "1 4\n";
  std::string expected;
  for (int i = 0; i < 40; ++i) {
    input += i % 2 == 0 ? "10000 0\n" : "0 10000\n";
    expected += "81000090000000";
    for (int x = 0; x < 9000; ++x) expected += i % 2 == 0 ? " 2" : " 3";
    expected += "\n";
  }
  EXPECT_TRUE(
      SolveText(input, {.witness = true, .threads = 3, .chunk_bytes = 64})
          .value_or("") == expected);
}

}  // namespace
}  // namespace qip

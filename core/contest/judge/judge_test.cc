#include <csignal>
#include <fstream>
#include <memory>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/contest/judge/messages.h"
#include "core/contest/judge/sanitizer.h"
#include "core/contest/judge/scoresheet.h"
#include "core/contest/judge/test_data.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

std::string Repeat(absl::string_view text, int times) {
  return times == 0 ? "" : absl::StrCat(text, Repeat(text, times - 1));
}

TEST(Messages, ACrashIsSummedUpByItsMessageAndNotItsTrace) {
  const std::string java = Repeat("debugging\n", 50) + "StackOverflowError\n" +
                           Repeat("\tat Main.dfs\n", 1000);
  EXPECT_EQ(Headline(java), "StackOverflowError");
  EXPECT_EQ(LastLines(java), " ...\n" + Repeat("debugging\n", 10) +
                                 "StackOverflowError\n" +
                                 Repeat("    at Main.dfs\n", 4) + " ..." +
                                 Repeat("\n    at Main.dfs", 4));
  EXPECT_EQ(FirstLines(java), Repeat("debugging\n", 40) + " ...");
  EXPECT_EQ(LastLines("\x1b[2J\r\n\n"), "\\x1B[2J");
  EXPECT_EQ(Headline("SUMMARY: AddressSanitizer: SEGV\n==7==ABORTING\n"),
            "SUMMARY: AddressSanitizer: SEGV");
  EXPECT_EQ(Headline(""), "");
}

TEST(Sanitizer, TheLineIsTheInnermostOfTheUsersOwn) {
  const std::string source = testing::TempDir() + "/my file.cpp";
  std::ofstream(source) << "int main() {\n  v[5] = 0;\r\n}\n";
  const std::string debugging = source + ":1: x = 3\n";
  EXPECT_FALSE(FindSourceFault(debugging, source));
  const SourceFault fault =
      FindSourceFault(
          absl::StrCat(debugging, "==7==ERROR: AddressSanitizer: attempting\n",
                       "/bin/sh:9\n<null>:0\n", source, ":2\n", source, ":3\n",
                       "SUMMARY: AddressSanitizer: double-free x.cpp:1\n"),
          source)
          .value_or(SourceFault{});
  EXPECT_TRUE(fault.place.ends_with("/my file.cpp:2")) << fault.place;
  EXPECT_EQ(fault.cause, "double-free");
  EXPECT_EQ(fault.code, "v[5] = 0;");
}

TEST(JudgeEnd, ALimitOutranksTheCrashThatItCauses) {
  constexpr Limits kLimits = {.seconds = 1, .memory_bytes = 9, .file_bytes = 9};
  const auto verdict = [&](const Runner::Result& run) {
    return Abbreviation(JudgeEnd(run, kLimits).verdict);
  };
  EXPECT_STREQ(verdict({{.cpu_seconds = 1, .peak_bytes = 9}}), "AC");
  EXPECT_STREQ(verdict({{}, "std::bad_alloc, caught"}), "AC");
  EXPECT_STREQ(verdict({{.wait_status = SIGABRT}}), "RE");
  EXPECT_STREQ(verdict({{.wait_status = SIGABRT}, "std::bad_alloc"}), "MLE");
  EXPECT_STREQ(verdict({{.wait_status = SIGKILL, .peak_bytes = 10}}), "MLE");
  EXPECT_STREQ(verdict({{.wait_status = SIGKILL, .cpu_seconds = 2}}), "TLE");
  EXPECT_STREQ(verdict({{.wait_status = SIGKILL, .overslept = true}}), "TLE");
  EXPECT_STREQ(verdict({{.wait_status = SIGXFSZ}}), "OLE");
  EXPECT_STREQ(verdict({{.wait_status = (128 + SIGXFSZ) << 8}}), "OLE");
  EXPECT_STREQ(verdict({.largest_file = 10}), "OLE");
}

absl::StatusOr<TestData> Check(const std::string& input) {
  const auto open = [&] { return std::make_unique<StringSource>("a", input); };
  return ReadAndCheck({.input = {.open = open}});
}

TEST(TestData, IsTidyAndKnowsTheContestsLimits) {
  const std::string tidy = "0 1\n3 2 1 1\n1 3\n2 2\n1 2 1\n7\n";
  EXPECT_FALSE(Check(tidy)->tidied);
  EXPECT_EQ(Check(tidy)->broken_rule, std::nullopt);
  const auto saved = Check(
      "\xEF\xBB\xBF"
      "0 1\r\n3 2 1 1 1 3\t2 2\n\n1 2 1\n07");
  EXPECT_TRUE(saved->tidied);
  EXPECT_EQ(saved->input, tidy);
  EXPECT_EQ(Check("0 1\n3 1 1 1\n1 3\n1 1 3\n7\n")->broken_rule,
            "b must be below k");
  EXPECT_EQ(
      Check("0 1\n3 601 0 1\n" + Repeat("1 3\n", 601) + "7\n")->broken_rule,
      "n must be 1 to 600, found 601");
  EXPECT_FALSE(
      Check("0 1\n3 2 1 1\n1 1\n3 3\n1 2 1\n7\n").ok());  // Infeasible.
}

TEST(Scoresheet, ScoresWhenEachPointIsJudgedOnce) {
  const TestResult wrong = {.verdict = Verdict::kWrongAnswer};
  Scoresheet sheet = {{{"ex_qip1", wrong}, {"sample/1", wrong}}};
  for (int point = 1; point <= 22; ++point) {
    EXPECT_EQ(sheet.Score(), std::nullopt);
    sheet.rows.push_back({absl::StrCat("secret/qip", point), TestResult{}});
  }
  EXPECT_EQ(sheet.Score(), 100);
  sheet.rows.back().result = wrong;
  EXPECT_EQ(sheet.Score(), 96);
  sheet.rows.back().result = absl::InvalidArgumentError("a bad test");
  EXPECT_EQ(sheet.Score(), std::nullopt);
  sheet.rows.back().result = wrong;
  sheet.rows.push_back({"22", wrong});
  EXPECT_EQ(sheet.Score(), std::nullopt);
}

}  // namespace
}  // namespace qip

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "core/contest/stats/survey.h"
#include "core/io/input_file.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using Strings = std::vector<std::string>;

absl::Status Add(const std::string& text, Survey& survey) {
  StringSource source("a.in", text);
  return survey.Add(source, nullptr,
                    [](const CaseStats&) { return absl::OkStatus(); });
}

// "BOUND FOUND/GOAL" for each bound that the files together miss.
Strings Missed(const std::vector<InputFile>& files) {
  Survey survey(std::nullopt);
  for (const InputFile& file : files) {
    EXPECT_EQ(Add(ToText(file), survey), absl::OkStatus());
  }
  Strings missed;
  for (const Unreached& one : survey.Missed()) {
    missed.push_back(absl::StrCat(one.bound, " ", one.found, "/", one.goal));
  }
  return missed;
}

// Reaches all of test point 1: T <= 10, k = 3 and 200 queries.
InputFile Complete() {
  Case large = {3, std::vector<Range>(10, {1, 3}), {{0, 0, 1}, {0, 1, 0}}};
  large.ranges[8] = {1, 1};
  large.ranges[9] = {3, 3};
  large.gaps.resize(30, {2, 3, 2});
  InputFile file = {1, std::vector<TestCase>(10, {{3, {{1, 3}}}, {{0}}})};
  file.cases[0] = {large, std::vector<Query>(191, {kMaxWeight})};
  return file;
}

TEST(Bounds, EachIsMissedByOneStep) {
  EXPECT_THAT(Missed({Complete()}), IsEmpty());
  using Cases = std::vector<TestCase>;
  const auto small = [](void (*edit)(TestCase&)) {
    return [edit](Cases& cases) {
      for (size_t i = 1; i < cases.size(); ++i) edit(cases[i]);
    };
  };
  const std::pair<std::function<void(Cases&)>, Strings> edits[] = {
      {[](Cases& c) { c.pop_back(); }, {"largest-T 9/10", "total-q 199/200"}},
      {[](Cases& c) { c[0].problem.ranges.pop_back(); },
       {"largest-n 9/10", "largest-nq 1719/1910", "largest-l 1/3"}},
      {[](Cases& c) { c[0].problem.gaps.pop_back(); }, {"largest-m 29/30"}},
      {[](Cases& c) { c[0].queries.pop_back(), c[1].queries.push_back({}); },
       {"largest-q 190/191", "largest-nq 1900/1910"}},
      {[](Cases& c) { std::swap(c[0].queries, c[1].queries); },
       {"largest-nq 191/1910"}},
      {[](Cases& c) { c[0].problem.ranges[8].r = 2; }, {"smallest-r 2/1"}},
      {[](Cases& c) { c[0].problem.gaps[0].q = 5; }, {"loop 0/1"}},
      {[](Cases& c) { c[0].problem.gaps[1].b = 1; }, {"smallest-b 1/0"}},
      {[](Cases& c) {
         for (Gap& gap : c[0].problem.gaps) gap.b /= 2;
       },
       {"largest-b 1/2"}},
      {[](Cases& c) { c[0].problem.gaps.resize(3); },
       {"largest-m 3/30", "repeated-pair 0/1"}},
      {[](Cases& c) {
         c[0].problem.gaps = {{0, 0, 0}, {1, 2, 2}, {2, 1, 2}};
       },
       {"largest-m 3/30"}},
      {[](Cases& c) { c[0].queries.assign(191, {kMaxWeight - 1}); },
       {"largest-v 999999999999/1000000000000"}},
      {small([](TestCase& c) {
         c.problem.ranges.push_back({1, 3});
       }),
       {"smallest-n 2/1"}},
      {small([](TestCase& c) { c.problem.gaps.push_back({}); }),
       {"smallest-m 1/0"}},
      {small([](TestCase& c) { c.queries.push_back({}); }), {"smallest-q 2/1"}},
      {small([](TestCase& c) { c.queries = {{1}}; }), {"smallest-v 1/0"}},
  };
  for (const auto& [edit, missed] : edits) {
    InputFile file = Complete();
    edit(file.cases);
    EXPECT_EQ(Missed({file}), missed);
    EXPECT_THAT(Missed({file, Complete()}), IsEmpty());
  }
}

TEST(Bounds, APointIsHeldOnlyToWhatItAllows) {
  const auto missed = [](int point) {
    return Missed(
        {{point, {{{5, {{2, 4}, {2, 4}}, {{0, 1, 1}}}, {{5, 5, 5}}}}}});
  };
  EXPECT_THAT(missed(0), Contains("largest-m 1/1800"));
  EXPECT_THAT(missed(10), Contains("largest-m 1/360"));
  EXPECT_THAT(missed(10), Contains("largest-q 1/1333"));
  EXPECT_THAT(missed(10), Contains("smallest-v 5/0"));
  EXPECT_THAT(missed(10), Not(Contains(HasSubstr("total-m"))));
  EXPECT_THAT(missed(11), Not(Contains(HasSubstr("largest-m"))));
  EXPECT_THAT(missed(11), Not(Contains(HasSubstr("-b "))));
  EXPECT_THAT(missed(14), Contains("largest-m 1/10"));
  EXPECT_THAT(missed(14), Contains("total-m 1/200"));
  EXPECT_THAT(missed(17), Not(Contains(HasSubstr("-v "))));
}

TEST(Bounds, ASuiteIsHeldToItsWidestPoint) {
  EXPECT_THAT(Missed({Complete(), {2, {{{3, {{1, 3}}}, {{0}}}}}}),
              Contains("largest-m 30/1800"));
}

// One variable in [2, 4] has the three corners; then one that is fixed.
constexpr char kTwoCases[] =
    "0 2\n5 1 0 2\n2 4\n9 0 0\n0 0 9000000000\n5 1 0 1\n1 1\n0 0 0\n";

TEST(Survey, CountsWhatTheQueriesAsk) {
  Survey survey(std::nullopt);
  ASSERT_EQ(Add(kTwoCases, survey), absl::OkStatus());
  const FileStats& file = survey.files()[0];
  EXPECT_EQ(file.tally.fixed, 1);
  EXPECT_EQ(file.tally.candidates, 4);
  EXPECT_EQ(file.tally.never_win, 1);
  EXPECT_EQ(file.tally.over_32_bits, 1);
  EXPECT_THAT(file.Properties(), ElementsAre("A", "B"));
  EXPECT_EQ(file.fits.size(), 18);  // Those with k = 5.
  EXPECT_THAT(file.Weaknesses(), Contains(HasSubstr("inner hull vertex")));
  EXPECT_THAT(file.Weaknesses(), Contains(HasSubstr("T is only 2 of 600")));
  EXPECT_EQ(survey.examples()[0].stats.number, 1);
}

TEST(Survey, ABadFileLeavesNoTrace) {
  Survey survey(2);
  EXPECT_FALSE(Add(std::string(kTwoCases).replace(2, 1, "3"), survey).ok());
  EXPECT_THAT(std::string(Add("0 1\n3 1 0 1\n1 1\n0\n", survey).message()),
              HasSubstr("no case 2"));
  EXPECT_THAT(survey.files(), IsEmpty());
  ASSERT_EQ(Add(kTwoCases, survey), absl::OkStatus());
  ASSERT_EQ(survey.examples().size(), 1);
  EXPECT_EQ(survey.examples()[0].stats.number, 2);
}

}  // namespace
}  // namespace qip

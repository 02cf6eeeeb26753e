#include "core/contest/rules/rules.h"

#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/contest/rules/contest.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

// The kinds of rule that a file breaks, each followed by a space.
std::string Broken(int point, int64_t cases, const std::vector<Sizes>& file) {
  std::string kinds;
  Rules rules(FindTestPoint(point), cases,
              [&](absl::string_view kind, const std::string&) {
                absl::StrAppend(&kinds, kind, " ");
              });
  for (const Sizes& sizes : file) rules.Add(sizes);
  return kinds;
}

TEST(TestPoints, AreNumberedInOrderAndWorthAHundred) {
  int score = 0;
  for (const TestPoint& point : kTestPoints) {
    EXPECT_EQ(FindTestPoint(point.number), &point);
    score += point.score;
  }
  EXPECT_EQ(score, 100);
  EXPECT_EQ(FindTestPoint(0), nullptr);
  EXPECT_EQ(FindTestPoint(23), nullptr);
}

TEST(ContestVariables, IsTheLargerOfAShareAndALogarithm) {
  EXPECT_EQ(ContestVariables(1, 1), 1);
  EXPECT_EQ(ContestVariables(600, 1), 600);
  EXPECT_EQ(ContestVariables(600, 7), 85);
  EXPECT_EQ(ContestVariables(600, 600), 18);  // 2 log2 600 = 18.46
  EXPECT_EQ(ContestVariables(181, 181), 14);  // 14.9997
  EXPECT_EQ(ContestVariables(16, 16), 8);
}

TEST(ContestGaps, FollowsTheProperty) {
  EXPECT_EQ(ContestGaps(Property::kNone, 600), 1800);
  EXPECT_EQ(ContestGaps(Property::kA, 600), 0);
  EXPECT_EQ(ContestGaps(Property::kB, 600), 10);
  EXPECT_EQ(ContestGaps(Property::kB, 3), 9);
}

TEST(Rules, AllowEachBoundAndNothingPastIt) {
  EXPECT_EQ(Broken(0, 600, {{3, 600, 1800, 299'999}, {5, 300, 0, 1}}), "");
  EXPECT_EQ(Broken(0, 601, {}), "cases ");
  EXPECT_EQ(Broken(0, 600, {{5, 1, 0, 1}, {5, 301, 0, 1}}), "variables ");
  EXPECT_EQ(Broken(0, 600, {{5, 600, 1801, 1}}), "gaps ");
  EXPECT_EQ(Broken(0, 1, {{5, 1, 0, 0}}), "queries ");
  EXPECT_EQ(Broken(0, 1, {{5, 1, 0, 300'001}}), "queries ");
}

TEST(Rules, HoldAFileToTheRowOfItsPoint) {
  EXPECT_EQ(Broken(1, 10, {{3, 10, 30, 200}}), "");
  EXPECT_EQ(Broken(1, 11, {{4, 10, 30, 201}}), "cases queries k ");
  EXPECT_EQ(Broken(11, 200, {{5, 200, 1, 1}}), "property-a ");
  EXPECT_EQ(Broken(14, 200, {{5, 200, 11, 1}}), "property-b ");
}

TEST(Rules, ReportATotalOnce) {
  EXPECT_EQ(Broken(14, 200, std::vector<Sizes>(20, {5, 4, 10, 400})), "");
  EXPECT_EQ(Broken(14, 200, std::vector<Sizes>(30, {5, 4, 10, 400})),
            "queries property-b ");
}

TEST(HasTooWideGap, AllowsOneBelowK) {
  EXPECT_FALSE(HasTooWideGap({4, {{1, 4}}, {{0, 0, 3}}}));
  EXPECT_TRUE(HasTooWideGap({4, {{1, 4}}, {{0, 0, 3}, {0, 0, 4}}}));
}

}  // namespace
}  // namespace qip

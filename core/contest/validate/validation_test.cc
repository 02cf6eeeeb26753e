#include "core/contest/validate/validation.h"

#include <string>
#include <tuple>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

constexpr absl::string_view kGood =
    "0 2\n4 2 1 1\n1 4\n2 3\n1 2 1\n50 60\n4 1 0 1\n1 4\n7 8\n";

// "kind:line" for each fault that is kept.
std::string Found(absl::string_view text, int point = 0) {
  StringSource source("a.in", text);
  const Validation validation = Validate(source, FindTestPoint(point)).value();
  std::string found;
  for (const Faults& faults : validation.faults) {
    for (const Fault& fault : faults.first) {
      absl::StrAppend(&found, found.empty() ? "" : " ", faults.kind, ":",
                      fault.line);
    }
  }
  return found;
}

std::string Repeat(absl::string_view text, int times) {
  std::string all;
  while (times-- > 0) absl::StrAppend(&all, text);
  return all;
}

TEST(Validate, FindsEachKindAtItsLine) {
  EXPECT_EQ(Found(kGood), "");
  const std::tuple<std::string, std::string, std::string> edits[] = {
      {"0 2", "\uFEFF0 2", "byte-order-mark:1"},
      {"2 3\n", "2 3\r\n", "crlf:4"},
      {"2 3\n", "2 3\r", "cr:4"},
      {"2 3", "2\u00A03", "encoding:4"},
      {"2 3", "2&nbsp;3", "encoding:4"},
      {"2 3", std::string("2 3\0", 4), "encoding:4"},
      {"2 3", "2\t3", "tab:4"},
      {"2 3", "2  3", "doubled-space:4"},
      {"2 3", " 2 3", "leading-space:4"},
      {"2 3", "2 3 ", "trailing-space:4"},
      {"2 3", "2 3\t", "trailing-space:4"},
      {"2 3", "2 03", "leading-zero:4"},
      {"2 3", "+2 3", "plus-sign:4"},
      {"7 8\n", "7 8\n\n", "blank-line:10"},
      {"7 8\n", "7 8\n \n", "blank-line:10"},
      {"7 8\n", "7 8", "final-newline:9"},
      {"0 2", "Title\n0 2", "text:1"},
      {"50 60", "50 x", "text:6"},
      {"50 60", "50", "layout:6"},
      {"50 60", "5.0 60", "number:6"},
      {"50 60", "-0 60", "number:6"},
      {"50 60", "50 1000000000001", "weight:6"},
      {"2 3", "3 2", "range:4"},
      {"1 2 1\n", "1 2 4\n", "gap:5"},
      {"1 2 1\n", "0 2 1\n", "gap:5"},
      {"1 4\n2 3\n1 2 1", "1 1\n3 3\n1 2 1", "infeasible:4"},
      {"0 2", "23 2", "point:1"},
      {"4 1 0 1\n1 4\n", "4 3 0 1\n" + Repeat("1 4\n", 3), "variables:7"},
      {"4 1 0 1\n1 4\n", "4 1 4 1\n1 4\n" + Repeat("1 1 0\n", 4), "gaps:7"},
      {"4 1 0 1\n1 4\n7 8\n", "4 1 0 0\n1 4\n", "queries:7"},
      {"4 1 0 1", "6 1 0 1", "sizes:7"},
      {"7 8\n", "", "cut-short:8"},
      {"7 8\n", "7 8\n9 9\n", "left-over:10"},
  };
  for (const auto& [before, after, expected] : edits) {
    std::string text(kGood);
    text.replace(text.find(before), before.size(), after);
    EXPECT_EQ(Found(text), expected) << after;
  }
}

TEST(Validate, HoldsAFileToTheRowOfItsPoint) {
  EXPECT_EQ(Found(kGood, 3), "");
  EXPECT_EQ(Found(kGood, 11), "k:2 k:7 property-a:2");
  EXPECT_EQ(Found("1 11\n" + Repeat("3 1 0 20\n1 3\n" + Repeat("5\n", 20), 11)),
            "cases:1 queries:222");
  EXPECT_EQ(Found("14 70\n" +
                  Repeat("5 1 3 1\n1 5\n1 1 0\n1 1 0\n1 1 0\n0 0 0\n", 70)),
            "property-b:398");
}

// Text in the exact form is scanned a block at a time.
TEST(Validate, SeesAFaultWhereverItFallsInABlock) {
  const std::pair<std::string, std::string> faults[] = {
      {"07 7\n", "leading-zero:"},  {"7 00\n", "leading-zero:"},
      {"7  7\n", "doubled-space:"}, {"7\t7\n", "tab:"},
      {" 7 7\n", "leading-space:"}, {"7 7 \n", "trailing-space:"},
      {"\n7 7\n", "blank-line:"},   {"7 7\r\n", "crlf:"}};
  for (int before = 0; before < 160; ++before) {
    for (const auto& [line, kind] : faults) {
      EXPECT_EQ(Found("0 1\n4 1 0 200\n1 3\n" + Repeat("70 0\n", before) +
                      line + Repeat("0 70\n", 199 - before)),
                absl::StrCat(kind, before + 4));
    }
  }
}

}  // namespace
}  // namespace qip

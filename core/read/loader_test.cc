#include "core/read/loader.h"

#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "core/solve/solve_stream.h"
#include "gmock/gmock.h"

namespace qip {
namespace {

using ::testing::ElementsAre;

// The message, which must not depend on where the chunks end.
std::string ErrorOf(absl::string_view input) {
  const absl::Status whole = SolveText(input).status();
  EXPECT_EQ(SolveText(input, {.threads = 3, .chunk_bytes = 64}).status(),
            whole);
  return std::string(whole.message());
}

TEST(Loader, NamesTheLineAndTheCause) {
  const std::pair<const char*, const char*> refusals[] = {
      {" \n\n", ": the file is empty"},
      {"hello\n", ":1: expected numbers, found the text \"hello\""},
      {"PK\3\4\n",
       ":1: expected the `C T` line, but this looks like a zip archive or an "
       "office document"},
      {"0 0\n", ":1: T must be 1 to 10^9, found 0"},
      {"0 1000000001\n", ":1: T must be 1 to 10^9, found 1000000001"},
      {"0 2\n3 1 0 1\n1 3\n5\n", ":4: the file ends after 1 of its 2 cases"},
      {"0 1\n3 0 0 1\n",
       ":2: case 1: n must be 1 to the limit of 10^6, found 0"},
      {"0 1\n3 1000001 0 1\n",
       ":2: case 1: n must be 1 to the limit of 10^6, found 1000001"},
      {"0 1\n3 1 10000001 1\n",
       ":2: case 1: m must be 0 to the limit of 10^7, found 10000001"},
      {"0 1\n3 1 0 1000000001\n",
       ":2: case 1: q must be 0 to the limit of 10^9, found 1000000001"},
      {"0 1\n3 1000000 10000000 1\n1 1\n",
       ":3: case 1 ends after 1 of its 1000000 ranges"},
      {"0 1\n3 1 0 1\n0 3\n",
       ":3: case 1, range 1: l must be 1 to k = 3, found 0"},
      {"0 1\n3 1 0 1\n1 257\n",
       ":3: case 1, range 1: r must be 1 to k = 3, found 257"},
      {"0 1\n3 1 1 1\n1 3\n1 4294967297 0\n",
       ":4: case 1, gap 1: variables count from 1 to n = 1, found 4294967297"},
      {"0 1\n3 1 1 1\n1 3\n1 1 -1\n",
       ":4: case 1, gap 1: b must be 0 or more, found \"-1\""},
      {"0 1\n3 1 0 2\n1 3\n\n5\n1000000000001\n",
       ":6: case 1, query 2: weights are 0 to 10^12, found 1000000000001"},
      {"0 1\n3 1 0 1\n1 3\n5.0\n",
       ":4: case 1, query 1: \"5.0\" is not a plain integer: it may have no "
       "decimal point"},
      {"0 1\n4 1 0 2\n1 3\n5 l2\n7 8\n",
       ":4: case 1, query 1: expected numbers, found the text \"5 l2\""},
      {"0 1\n4 1 0 2\n1 3\n\x1b[31m\n",
       ":4: case 1, query 1: expected numbers, found the text \"\\x1B[31m\""},
      {"0 1\n4 1 0 2\n1 3\n5 6\n7 000 8\n",
       ":5: case 1, query 2: a query of k = 4 needs two weights, found 3 "
       "numbers"},
      {"0 2\n3 1 0 1\n1 3\n5\n6\n3 1 0 1\n1 3\n5\n",
       ":5: case 2: a case starts with the four numbers `k n m q`, found 1 "
       "number (or n, m or q is wrong on line 2)"},
      {"0 1 3 1 0 1 3 2 5",
       ":1: case 1, range 1: l is above r: expected l <= r, found 3 2"},
      {"0\n1\n7\n1\n0\n1\n",
       ":1: the `C T` line needs two numbers, found 1 number; read on "
       "regardless, line 3 fails: case 1: k must be 3, 4 or 5, found 7"},
      {"Title\n0 1\n# why\n6 1 0 1\n",
       ":4: case 1: k must be 3, 4 or 5, found 6"},
      {"0 1\n3 2 1 0\n\n1 1\n\n3 3\n1 2 1\n",
       ":6: case 1: infeasible: x1 <= 1 (line 4), so x2 <= 2 (line 7), but x2 "
       ">= 3 (line 6)"},
      // Misread, this case would be infeasible.
      {"0 1\n4 2 1 1\n1 1\n4 4\n1 2\n0 5\n",
       ":5: case 1, gap 1: a gap needs the three numbers `p q b`, found 2 "
       "numbers (or n, m or q is wrong on line 2)"},
  };
  for (const auto& [input, message] : refusals) {
    EXPECT_EQ(ErrorOf(input), std::string("<text>") + message);
  }
}

TEST(Loader, RefusesANumberLongerThanAChunk) {
  const std::string input =
      "0 1\n4 1 0 1\n1 3\n" + std::string(kChunkBytes, '0') + "12\n";
  EXPECT_THAT(SolveText(input).status().ToString(),
              testing::HasSubstr("<text>:4: "));
}

TEST(Loader, TakesGapsThatNeverBindAndCasesWithNoQuery) {
  EXPECT_EQ(
      SolveText("0 2\n3 1 0 0\n1 3\n3 2 1 1\n1 1\n3 3\n1 2 4294967296\n5\n")
          .value_or(""),
      "2000000\n");
}

TEST(Loader, SaysWhichTextItSkips) {
  std::vector<std::string> notes;
  const StreamOptions options = {
      .notes = [&](absl::string_view note) { notes.emplace_back(note); }};
  EXPECT_EQ(
      SolveText("2022 NOI\n0 1\nCase 1:\n3 1 0 1 // k n m q\n1 3\n5\nDone.",
                options)
          .value_or(""),
      "1000005\n");
  EXPECT_THAT(notes, ElementsAre("<text>:1: skipped the text \"2022 NOI\"",
                                 "<text>:3: skipped the text \"Case 1:\"",
                                 "<text>:4: skipped the text \"// k n m q\"",
                                 "<text>:7: skipped the text \"Done.\""));
}

}  // namespace
}  // namespace qip

#include "core/solve_file.h"

#include <fstream>
#include <random>
#include <sstream>
#include <string>

#include "absl/status/status.h"
#include "core/testing/small_cases.h"
#include "core/testing/textbook.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

constexpr char kInput[] = "0 1\n5 2 1 1\n1 3\n3 5\n1 2 1\n7 0 0\n";

TEST(SolveFile, StreamsOfSeveralChunksGetTheTextbooksAnswers) {
  std::mt19937_64 random;
  const InputFile file = RandomInput(random, 30, 10, 3000);
  std::istringstream input(ToText(file));
  ASSERT_GT(input.str().size(), 1 << 19);
  std::ostringstream output;
  ASSERT_EQ(SolveFile(input, output, {.threads = 3}), absl::OkStatus());
  EXPECT_TRUE(output.str() == textbook::Answers(file));
}

TEST(SolveFile, BrokenStreamsAreErrors) {
  std::ifstream missing("/no/such/file");
  std::ofstream unopened;
  std::istringstream input(kInput);
  EXPECT_EQ(SolveFile(missing, unopened).message(), "<stream>: cannot read");
  EXPECT_EQ(SolveFile(input, unopened).message(), "<stream>: cannot write");
}

TEST(SolveFile, PathsWithOptions) {
  const std::string input = testing::TempDir() + "a.in";
  const std::string output = testing::TempDir() + "a.ans";
  std::ofstream(input) << kInput;
  EXPECT_FALSE(SolveFile(input, input).ok());
  EXPECT_FALSE(SolveFile(input, output, {.strategy = "k4-min-cut"}).ok());
  EXPECT_FALSE(SolveFile(input, output, {.strategy = "none"}).ok());
  ASSERT_EQ(SolveFile(input, output, {.witness = true}), absl::OkStatus());
  std::string line;
  std::getline(std::ifstream(output), line);
  EXPECT_EQ(line, "4000007 2 3");
}

}  // namespace
}  // namespace qip

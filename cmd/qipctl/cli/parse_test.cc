#include "cmd/qipctl/cli/parse.h"

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "core/io/status.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

// Fails with what it was given.
class Echo : public Action {
 public:
  std::vector<Flag> Flags() override {
    return {{"FIRST", "", "", &first_},
            {"REST", "", "", &rest_},
            {"-o,--output", "PATH", "", &output_},
            {"-v,--verbose", "", "", &verbose_},
            {"--time-limit", "N", "", &limit_, 1, 60},
            {.name = "--for", .target = &judge_, .choices = {"uoj", "luogu"}}};
  }

  absl::StatusOr<Exit> Run() override {
    return Error(first_, "|", absl::StrJoin(rest_, ","), "|", output_, "|",
                 verbose_, "|", limit_.value_or(0));
  }

 private:
  std::string first_;
  std::vector<std::string> rest_;
  std::string output_;
  bool verbose_ = false;
  std::optional<uint64_t> limit_;
  std::string judge_;
};

constexpr Command kSolve = {.name = "solve", .make = Make<Echo>};
constexpr Command kStats = {.name = "stats", .make = Make<Echo>};

std::string Said(absl::string_view line) {
  return std::string(
      RunCommandLine({&kSolve, &kStats}, absl::StrSplit(line, ' '))
          .status()
          .message());
}

TEST(Parse, TakesFlagsInEveryUsualForm) {
  EXPECT_EQ(Said("solve a -v [b] --output c -"), "a|[b],-|c|1|0");
  EXPECT_EQ(Said("solve --output=a=b --time-limit 010"), "||a=b|0|10");
  EXPECT_EQ(Said("solve -vo -"), "||-|1|0");
  EXPECT_EQ(Said("solve -vov"), "||v|1|0");
  EXPECT_EQ(Said("solve -v --verbose=false -- -v --help --"),
            "-v|--help,--||0|0");
}

TEST(Parse, SaysWhatIsWrongWithAValue) {
  const std::string see = "; see qipctl solve --help";
  EXPECT_EQ(Said("solve -o"), "-o needs a value" + see);
  EXPECT_EQ(Said("solve -o a --output b"), "--output is given twice" + see);
  for (const std::string bad : {"-1", "0", "61", "1.5", "1x", ""}) {
    EXPECT_EQ(
        Said("solve --time-limit=" + bad),
        absl::StrCat("--time-limit must be a whole number from 1 to 60, not \"",
                     bad, "\"", see));
  }
}

TEST(Parse, GivesTheRightSpellingOfANearMiss) {
  for (const auto& [line, meant] : {std::pair{"slove", "solve"},
                                    {"SOLVE", "solve"},
                                    {"--solve", "solve"},
                                    {"stat", "stats"},
                                    {"status", "stats"},
                                    {"version", "--version"},
                                    {"solve --verbos", "--verbose"},
                                    {"solve -verbose", "--verbose"},
                                    {"solve --ouptut=a", "--output"},
                                    {"solve --time_limit 1", "--time-limit"},
                                    {"solve --time 1", "--time-limit"},
                                    {"solve --hlep", "--help"},
                                    {"solve --for luogo", "luogu"}}) {
    EXPECT_TRUE(
        Said(line).ends_with(absl::StrCat("; did you mean ", meant, "?")))
        << Said(line);
  }
  EXPECT_EQ(Said("bake"), "there is no command \"bake\"; see qipctl --help");
  EXPECT_EQ(Said("solve -x"),
            "there is no flag \"-x\"; see qipctl solve --help");
}

}  // namespace
}  // namespace qip

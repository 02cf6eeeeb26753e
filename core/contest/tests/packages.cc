#include "core/contest/tests/packages.h"

#include <algorithm>
#include <array>
#include <cassert>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "core/contest/rules/contest.h"

namespace qip {
namespace {

// All text here is a pattern for Fill().
struct Config {
  absl::string_view path;  // With $NN, there is one file for each point.
  absl::string_view head;
  absl::string_view each_point;
  absl::string_view between_points;
  absl::string_view tail;
};

struct Layout {
  absl::string_view judge;
  absl::string_view stem = "qip$POINT";
  absl::string_view sample_stem;
  std::array<Config, 6> configs;
};

constexpr Layout kLuogu = {
    .judge = "luogu",
    .configs = {{{.path = "config.yml", .each_point = R"(qip$POINT.in:
  timeLimit: $MS
  memoryLimit: $KB
  score: $SCORE
  subtaskId: 0
)"}}}};

constexpr Layout kUoj = {
    .judge = "uoj",
    .sample_stem = "ex_qip1",
    .configs = {{{.path = "problem.conf",
                  .head = R"(use_builtin_judger on
use_builtin_checker ncmp
n_tests $COUNT
n_ex_tests 1
n_sample_tests 1
input_pre qip
input_suf in
output_pre qip
output_suf ans
time_limit $SECONDS
memory_limit $MB
output_limit 64
)",
                  .each_point = "point_score_$POINT $SCORE\n"}}}};

constexpr Layout kHydro = {.judge = "hydro",
                           .configs = {{{.path = "config.yaml",
                                         .head = R"(type: default
time: $SECONDSs
memory: $MBm
subtasks:
)",
                                         .each_point = R"(  - id: $POINT
    score: $SCORE
    cases:
      - input: qip$POINT.in
        output: qip$POINT.ans
)"}}}};

constexpr Layout kDmoj = {
    .judge = "dmoj",
    .configs = {
        {{.path = "init.yml",
          .head = R"(# Set the limits on the site: $SECONDS s and $KB KB.
test_cases:
)",
          .each_point = R"(  - in: qip$POINT.in
    out: qip$POINT.ans
    points: $SCORE
)"}}}};

// The reader has no defaults for some keys, so all are given. Task type 0 is an
// ordinary program, and comparison mode 1 ignores surplus blanks. A compiler
// has no configuration unless it is named, so all of the setup wizard's are.
constexpr Layout kLemon = {.judge = "lemon",
                           .stem = "data/qip/qip$POINT",
                           .configs = {{{.path = "source/"},
                                        {.path = "qip.cdf",
                                         .head = R"({
  "version": "1.0",
  "contestTitle": "qip",
  "contestants": [],
  "tasks": [{
    "problemTitle": "qip",
    "sourceFileName": "qip",
    "inputFileName": "qip.in",
    "outputFileName": "qip.out",
    "standardInputCheck": false,
    "standardOutputCheck": false,
    "subFolderCheck": false,
    "taskType": 0,
    "comparisonMode": 1,
    "diffArguments": "",
    "realPrecision": 3,
    "specialJudge": "",
    "answerFileExtension": "out",
    "compilerConfiguration": {
      "g++": "default", "gcc": "default", "fpc": "default",
      "fbc": "default", "jdk": "default", "python": "default"
    },
    "testCases": [)",
                                         .each_point = R"(
      {"fullScore": $SCORE, "timeLimit": $MS, "memoryLimit": $MB,
       "inputFiles": ["qip/qip$POINT.in"], "outputFiles": ["qip/qip$POINT.ans"]})",
                                         .between_points = ",",
                                         .tail = "\n    ]\n  }]\n}\n"}}}};

constexpr Layout kSyzoj = {
    .judge = "syzoj",
    .configs = {
        {{.path = "data.yml",
          .head = R"(# Set the limits on the site: $SECONDS s and $MB MiB.
inputFile: "qip#.in"
outputFile: "qip#.ans"
subtasks:
)",
          .each_point = R"(  - score: $SCORE
    type: sum
    cases: [$POINT]
)"}}}};

// The legacy version of the format, which both judges read. Scores belong to
// groups, and groups run in the order of their names.
constexpr Layout kKattis = {
    .judge = "kattis",
    .stem = "data/secret/$NN/qip$POINT",
    .sample_stem = "data/sample/ex_qip1",
    .configs = {{{"problem.yaml", R"(name: Quadratic Integer Programming
source: NOI 2022
type: scoring
grading:
  show_test_data_groups: true
limits:
  memory: $MB
  output: 64
)"},
                 {"domjudge-problem.ini", "timelimit = $SECONDS\n"},
                 {"data/testdata.yaml", R"(on_reject: continue
range: 0 100
grader_flags: ignore_sample
)"},
                 {"data/sample/testdata.yaml", R"(accept_score: 0
range: 0 0
grader_flags: sum
)"},
                 {"data/secret/testdata.yaml", R"(on_reject: continue
range: 0 100
grader_flags: sum accept_if_any_accepted
)"},
                 {"data/secret/$NN/testdata.yaml", R"(accept_score: $SCORE
range: 0 $SCORE
grader_flags: sum
)"}}}};

constexpr Layout kLayouts[] = {{},    kLuogu, kUoj,   kHydro,
                               kDmoj, kLemon, kSyzoj, kKattis};

std::string Fill(absl::string_view pattern, const TestPoint& point) {
  return absl::StrReplaceAll(
      pattern, {{"$POINT", absl::StrCat(point.number)},
                {"$NN", absl::StrCat(absl::Dec(point.number, absl::kZeroPad2))},
                {"$SCORE", absl::StrCat(point.score)},
                {"$COUNT", absl::StrCat(kTestPoints.size())},
                {"$SECONDS", absl::StrCat(kContestSeconds)},
                {"$MS", absl::StrCat(kContestSeconds * 1000)},
                {"$MB", absl::StrCat(kContestMegabytes)},
                {"$KB", absl::StrCat(kContestMegabytes * 1024)}});
}

}  // namespace

std::vector<std::string> JudgeNames() {
  std::vector<std::string> names;
  for (const Layout& layout : kLayouts) {
    if (!layout.judge.empty()) names.emplace_back(layout.judge);
  }
  return names;
}

Package PackageFor(absl::string_view judge) {
  const Layout* layout = std::ranges::find(kLayouts, judge, &Layout::judge);
  assert(layout != std::end(kLayouts));
  Package package = {.sample_stem = std::string(layout->sample_stem)};
  for (const TestPoint& point : kTestPoints) {
    package.stems.push_back(Fill(layout->stem, point));
    for (const Config& config : layout->configs) {
      if (config.path.empty()) continue;
      std::string& text = package.files[Fill(config.path, point)];
      text += Fill(text.empty() ? config.head : config.between_points, point);
      text += Fill(config.each_point, point);
      if (&point == &kTestPoints.back()) text += Fill(config.tail, point);
    }
  }
  return package;
}

}  // namespace qip

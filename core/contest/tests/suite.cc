#include "core/contest/tests/suite.h"

#include "absl/strings/substitute.h"
#include "core/contest/generate/generate.h"
#include "core/io/output_file.h"
#include "core/io/status.h"
#include "core/solve/solve_stream.h"

namespace qip {
namespace {

// In the templates: $0 the point, $1 its score, $2 seconds, $3 milliseconds, $4
// megabytes, $5 kilobytes.
struct JudgeLayout {
  absl::string_view name;
  absl::string_view config_file;
  absl::string_view head;
  absl::string_view each_point;
  bool wants_sample = false;
};

// All of them take NAME.in with NAME.ans, and give the program standard
// streams.
constexpr JudgeLayout kJudges[] = {
    {"luogu", "config.yml", "",
     "qip$0.in:\n"
     "  timeLimit: $3\n"
     "  memoryLimit: $5\n"
     "  score: $1\n"
     "  subtaskId: 0\n"},
    {"uoj", "problem.conf",
     "use_builtin_judger on\n"
     "use_builtin_checker ncmp\n"
     "n_tests $0\n"
     "n_ex_tests 1\n"
     "n_sample_tests 1\n"
     "input_pre qip\n"
     "input_suf in\n"
     "output_pre qip\n"
     "output_suf ans\n"
     "time_limit $2\n"
     "memory_limit $4\n"
     "output_limit 64\n",
     "point_score_$0 $1\n", true},
    {"hydro", "config.yaml",
     "type: default\n"
     "time: $2s\n"
     "memory: $4m\n"
     "subtasks:\n",
     "  - id: $0\n"
     "    score: $1\n"
     "    cases:\n"
     "      - input: qip$0.in\n"
     "        output: qip$0.ans\n"},
    {"dmoj", "init.yml",
     "# Set the limits on the site: $2 s and $5 KB.\n"
     "test_cases:\n",
     "  - in: qip$0.in\n"
     "    out: qip$0.ans\n"
     "    points: $1\n"},
};

std::string Fill(absl::string_view pattern, const TestPoint& point) {
  return absl::Substitute(pattern, point.number, point.score, kContestSeconds,
                          kContestSeconds * 1000, kContestMegabytes,
                          kContestMegabytes * 1024);
}

absl::Status WriteTest(const std::string& stem, const InputFile& file) {
  const std::string input = ToText(file);
  QIP_ASSIGN_OR_RETURN(const std::string answers, SolveText(input));
  QIP_RETURN_IF_ERROR(WriteFile(stem + ".in", input));
  return WriteFile(stem + ".ans", answers);
}

absl::Status WriteConfig(const std::string& folder, const JudgeLayout& judge,
                         uint64_t seed) {
  if (judge.wants_sample) {
    InputFile sample = MakePoint(kTestPoints[4], ~seed);
    sample.point = 0;
    QIP_RETURN_IF_ERROR(WriteTest(folder + "/ex_qip1", sample));
  }
  std::string config = Fill(judge.head, kTestPoints.back());
  for (const TestPoint& point : kTestPoints)
    config += Fill(judge.each_point, point);
  return WriteFile(absl::StrCat(folder, "/", judge.config_file), config);
}

}  // namespace

std::vector<std::string> JudgeNames() {
  std::vector<std::string> names;
  for (const JudgeLayout& judge : kJudges) names.emplace_back(judge.name);
  return names;
}

absl::Status WriteSuite(const std::string& folder, absl::string_view judge,
                        uint64_t seed) {
  QIP_RETURN_IF_ERROR(MakeFolder(folder));
  for (const TestPoint& point : kTestPoints) {
    QIP_RETURN_IF_ERROR(WriteTest(absl::StrCat(folder, "/qip", point.number),
                                  MakePoint(point, seed)));
  }
  for (const JudgeLayout& layout : kJudges) {
    if (layout.name == judge) return WriteConfig(folder, layout, seed);
  }
  return absl::OkStatus();
}

}  // namespace qip

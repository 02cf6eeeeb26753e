#include <set>

#include "absl/strings/str_format.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/cli/json.h"
#include "cmd/qipctl/cli/program_flags.h"
#include "cmd/qipctl/commands.h"
#include "core/contest/judge/test_result.h"
#include "core/contest/process/interrupt.h"
#include "core/contest/rules/contest.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "re2/re2.h"

namespace qip {
namespace {

constexpr double kMegabyte = 1 << 20;

// The test point that a name such as qip7 or 07 stands for, or null.
const TestPoint* PointOf(const std::string& name) {
  static constinit LazyRE2 pattern = {R"((?i)(?:qip)?(\d+))"};
  uint64_t number = 0;
  return RE2::FullMatch(name, *pattern, &number) ? FindTestPoint(number)
                                                 : nullptr;
}

bool HasEveryPointOnce(const std::vector<std::string>& inputs) {
  std::multiset<const TestPoint*> points;
  for (const std::string& path : inputs) points.insert(PointOf(TestName(path)));
  return std::ranges::all_of(kTestPoints, [&](const TestPoint& point) {
    return points.count(&point) == 1;
  });
}

class Judge : public Action {
 public:
  std::vector<Flag> Flags() override {
    return {
        {"TESTS", "", "Folders of NAME.in with NAME.ans or NAME.out, or files",
         &arguments_},
        program_.TimeLimit(),
        program_.MemoryLimit(),
        LinesFlag(lines_),
        JsonFlag(json_)};
  }

  std::vector<std::string>* Program() override { return &program_.command; }

  absl::StatusOr<Exit> Run() override {
    if (arguments_.empty() || program_.command.empty()) {
      return Error(
          "give TESTS, then --, then the program; see qipctl judge --help");
    }
    QIP_ASSIGN_OR_RETURN(const auto inputs, ListInputs(arguments_));
    for (const std::string& path : inputs) {
      width_ =
          std::max(width_, static_cast<int>(Printable(TestName(path)).size()));
    }
    CatchInterrupts();
    QIP_ASSIGN_OR_RETURN(auto runner, program_.MakeRunner());
    const Exit exit =
        ForEachInput(inputs, [&](const std::string& path, Source& source) {
          return JudgeOne(*runner, path, source);
        });
    runner.reset();
    DieIfInterrupted();
    if (!tests_.empty()) QIP_RETURN_IF_ERROR(Print(Summary(inputs)));
    return exit;
  }

 private:
  absl::StatusOr<Exit> JudgeOne(Runner& runner, const std::string& path,
                                Source& source) {
    const std::string name = TestName(path);
    const auto result = [&] {
      const Progress progress("running " + Printable(name));
      return JudgeRun(runner, source, FindBeside(path, {".ans", ".out"}),
                      lines_ ? Checker::kLines : Checker::kTokens);
    }();
    // A program that cannot start will do no better on the next test.
    if (absl::IsFailedPrecondition(result.status())) {
      Report(result.status());
      return absl::CancelledError();
    }
    QIP_RETURN_IF_ERROR(result.status());
    const bool accepted = result->verdict == Verdict::kAccepted;
    accepted_ += accepted ? 1 : 0;
    if (const TestPoint* point = PointOf(name); point && accepted)
      score_ += point->score;
    if (!json_) QIP_RETURN_IF_ERROR(Print(Row(name, *result)));

    const Explanation* const wrong = result->first_wrong();
    tests_.push_back({{"name", name},
                      {"verdict", Abbreviation(result->verdict)},
                      {"seconds", result->seconds},
                      {"memory_bytes", result->peak_bytes},
                      {"case", wrong ? Json(wrong->case_number) : Json()},
                      {"query", wrong ? Json(wrong->query_number) : Json()},
                      {"detail", result->detail}});
    return accepted ? Exit::kDone : Exit::kRejected;
  }

  std::string Row(const std::string& name, const TestResult& result) const {
    const std::string head =
        tests_.empty() ? absl::StrFormat("%-*s  verdict     time     memory\n",
                                         width_, "test")
                       : "";
    return absl::StrFormat(
        "%s%-*s  %s %6.2f s %7.1f MB%s%s\n", head, width_, Printable(name),
        Paint(absl::StrFormat("%-7s", Abbreviation(result.verdict)),
              result.verdict == Verdict::kAccepted),
        result.seconds, static_cast<double>(result.peak_bytes) / kMegabyte,
        result.detail.empty() ? "" : "  ", result.detail);
  }

  std::string Summary(const std::vector<std::string>& inputs) const {
    const bool scored = HasEveryPointOnce(inputs);
    if (json_) {
      return Dump({{"tests", tests_},
                   {"accepted", accepted_},
                   {"score", scored ? Json(score_) : Json()}});
    }
    return absl::StrCat(
        accepted_, " of ", inputs.size(), " accepted",
        scored ? absl::StrCat("; score ", score_, " of 100\n") : "\n");
  }

  std::vector<std::string> arguments_;
  ProgramFlags program_;
  bool lines_ = false;
  bool json_ = false;

  int width_ = 4;
  Json tests_ = Json::array();
  int accepted_ = 0;
  int score_ = 0;
};

}  // namespace

constexpr Command kJudgeCommand = {
    .name = "judge",
    .summary = "Run a program on a folder of tests",
    .usage =
        "TESTS [--time-limit SECONDS] [--memory-limit MB] [--json] -- PROGRAM "
        "[ARG...]",
    .examples = "tests/ -- ./mine\ntests/ --time-limit 10 -- python3 mine.py",
    .description =
        "Runs the program on each test in a scratch folder, and gives the "
        "verdict (AC, WA, TLE, MLE, RE or OLE), the time, the memory and the "
        "first wrong query. The input is on standard input and in qip.in, and "
        "qip.out counts if the program writes it. Missing answer files are "
        "computed. This is not a security sandbox: run only programs that you "
        "trust.",
    .make = Make<Judge>,
};

}  // namespace qip

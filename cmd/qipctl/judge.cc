#include "cmd/qipctl/report/judge.h"

#include <atomic>
#include <cstddef>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/cli/program_flags.h"
#include "cmd/qipctl/commands.h"
#include "core/contest/judge/built_in.h"
#include "core/contest/judge/scoresheet.h"
#include "core/contest/process/interrupt.h"
#include "core/io/status.h"

namespace qip {
namespace {

class Judge : public Action {
 public:
  std::vector<Flag> Flags() override {
    return {{"TESTS", "",
             "Folders, zips or files of tests (default: the built-in 22)",
             &arguments_},
            flags_.TimeLimit(),
            flags_.MemoryLimit(),
            LinesFlag(flags_.lines),
            JsonFlag(json_)};
  }

  std::vector<std::string>* Program() override { return &flags_.command; }

  absl::StatusOr<Exit> Run() override {
    absl::StatusOr<Exit> exit = JudgeAndReport();
    DieIfInterrupted();  // Only now has the program been cleared away.
    return exit;
  }

 private:
  absl::StatusOr<Exit> JudgeAndReport() {
    QIP_ASSIGN_OR_RETURN(const auto program, flags_.Prepare());
    QIP_ASSIGN_OR_RETURN(
        const std::vector<Test> tests,
        arguments_.empty() ? BuiltInTests()
                           : ListTests(arguments_, Wanted::kInputsAndAnswers));
    QIP_ASSIGN_OR_RETURN(const Scoresheet sheet, Tabulate(*program, tests));
    QIP_RETURN_IF_ERROR(Print(json_ ? ToJson(sheet, *program, flags_)
                                    : Summarize(sheet, *program, flags_)));
    if (sheet.CountUnjudged() > 0) return Exit::kTrouble;
    return sheet.Count(Verdict::kAccepted) == std::ssize(tests)
               ? Exit::kDone
               : Exit::kRejected;
  }

  absl::StatusOr<Scoresheet> Tabulate(class Program& program,
                                      const std::vector<Test>& tests) const {
    VerdictTable table(tests);
    std::atomic<size_t> done = 0;
    const Progress progress([&]() -> std::string {
      const size_t next = done;
      return next < tests.size() ? "running " + tests[next].name
                                 : "taking a closer look";
    });
    return JudgeTests(program, tests, [&](const Scoresheet::Row& row) {
      ++done;
      if (!row.result.ok()) Report(row.result.status());
      const bool shown = row.result.ok() && !json_ && !program.compile_error();
      return shown ? Print(table.Add(row.name, *row.result)) : absl::OkStatus();
    });
  }

  std::vector<std::string> arguments_;
  ProgramFlags flags_;
  bool json_ = false;
};

}  // namespace

constexpr Command kJudgeCommand = {
    .name = "judge",
    .summary = "Compile and score a solution, on built-in tests or your own",
    .usage =
        "[TESTS...] [OPTION...] -- SOURCE.cpp\n"
        "[TESTS...] [OPTION...] -- PROGRAM [ARG...]",
    .examples =
        "-- qip.cpp\ndata.zip -- ./mine\n"
        "tests/ --time-limit 10 -- python3 mine.py",
    .description =
        "Gives each test's verdict (AC, WA, TLE, MLE, RE, OLE or CE), time, "
        "memory and first wrong query, and then the score. A source is "
        "compiled as at NOI, unless $CXX or $CXXFLAGS say otherwise, and a "
        "failure is run again under ASan and UBSan. The program runs in a "
        "stand-in for this folder, with the input on standard input and in "
        "qip.in; qip.out counts if it writes that. Every test is checked "
        "first, and a bad one gets no verdict. This is not a security "
        "sandbox: run only programs that you trust.",
    .make = Make<Judge>,
};

}  // namespace qip

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/destination.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/solve_monitor.h"
#include "core/io/status.h"
#include "core/parallel/threads.h"
#include "core/solve/solve_to_files.h"

namespace qip {
namespace {

class Solve : public Action {
 public:
  std::vector<Flag> Flags() override {
    std::vector<std::string> strategies;
    for (const Strategy& strategy : Strategies()) {
      strategies.emplace_back(strategy.name);
    }
    return {
        InputsFlag(arguments_),
        {"-o,--output", "PATH",
         "Write to this file; for several inputs, to NAME.ans in this folder",
         &answers_.path},
        {"--certificate", "PATH",
         "Write a proof for qipctl verify; for several inputs, NAME.cert",
         &certificates_.path},
        {.name = "--strategy",
         .value = "NAME",
         .help = "Use this strategy for every case",
         .target = &strategy_,
         .choices = strategies},
        {"--witness", "", "Print an optimal sequence after each answer",
         &witness_},
        {"--threads", "N", "Use at most N threads (default: the usable cores)",
         &threads_, 1, 4096},
        {"-v,--verbose", "",
         "Tell which strategy took which cases, and where the time went",
         &verbose_},
    };
  }

  absl::StatusOr<Exit> Run() override {
    QIP_ASSIGN_OR_RETURN(const auto tests, ListTests(arguments_));
    QIP_RETURN_IF_ERROR(answers_.Prepare(arguments_, tests));
    QIP_RETURN_IF_ERROR(certificates_.Prepare(arguments_, tests));
    const Inputs inputs = InputsOf(tests);
    return ForEachTest(tests, [&](const Test& test, Source& source) {
      return SolveOne(test, source, inputs);
    });
  }

 private:
  absl::StatusOr<Exit> SolveOne(const Test& test, Source& source,
                                const Inputs& inputs) const {
    const int threads = static_cast<int>(threads_.value_or(0));
    SolveMonitor report(source, verbose_, answers_.path.empty());
    QIP_RETURN_IF_ERROR(SolveToFiles(
        source, {answers_.FileFor(test), certificates_.FileFor(test)}, inputs,
        {.strategy = FindStrategy(strategy_),
         .witness = witness_,
         .threads = threads,
         .notes = Say,
         .monitor = report.monitor()}));
    if (verbose_) PrintAside(report.Summary(CapThreads(threads)));
    return Exit::kDone;
  }

  std::vector<std::string> arguments_;
  Destination answers_ = {.extension = ".ans"};
  Destination certificates_ = {.extension = ".cert"};
  std::string strategy_;
  bool witness_ = false;
  std::optional<uint64_t> threads_;
  bool verbose_ = false;
};

}  // namespace

constexpr Command kSolveCommand = {
    .name = "solve",
    .summary = "Answer every query of an input file",
    .usage =
        "[INPUT...] [-o PATH] [--strategy NAME] [--witness] [--threads N] "
        "[-v]\n"
        "[INPUT...] [-o PATH] --certificate PATH",
    .examples =
        "qip22.in -o qip22.ans\n"
        "qip22.in -o qip22.ans --certificate qip22.cert\n"
        "tests/ -o answers/\n"
        "--witness < qip1.in",
    .description =
        "Prints the largest W for each query, one to a line. A file written "
        "with -o or --certificate appears whole or not at all. One bad input "
        "does not stop the others.",
    .make = Make<Solve>,
};

}  // namespace qip

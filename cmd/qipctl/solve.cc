#include <filesystem>
#include <map>

#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/solve_monitor.h"
#include "core/io/output_file.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/parallel/threads.h"
#include "core/solve/solve_stream.h"
#include "core/solve/solved_case.h"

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
         &output_},
        {.name = "--strategy",
         .value = "NAME",
         .help = "Use this strategy for every case",
         .target = &strategy_,
         .choices = strategies},
        {"--witness", "", "Print an optimal sequence after each answer",
         &options_.witness},
        {"--threads", "N", "Use at most N threads (default: the usable cores)",
         &threads_, 1, 4096},
        {"-v,--verbose", "",
         "Tell which strategy took which cases, and where the time went",
         &verbose_},
    };
  }

  absl::StatusOr<Exit> Run() override {
    QIP_ASSIGN_OR_RETURN(paths_, ListInputs(arguments_));
    options_.strategy = FindStrategy(strategy_);
    options_.threads = threads_
                           ? std::min(static_cast<int>(*threads_), kMaxThreads)
                           : UsableCores();
    options_.notes = Say;
    to_folder_ = WantsFolder();
    if (to_folder_) QIP_RETURN_IF_ERROR(PrepareFolder());
    const Inputs inputs(paths_);
    return ForEachInput(paths_, [&](const std::string& path, Source& source) {
      return SolveOne(path, source, inputs);
    });
  }

 private:
  bool WantsFolder() const {
    std::error_code error;
    if (output_.empty() || output_ == "-") return false;
    if (std::filesystem::is_other(output_, error)) return false;  // /dev/null.
    return paths_.size() > 1 || output_.back() == '/' || IsFolder(output_) ||
           std::ranges::any_of(arguments_, IsFolder);
  }

  std::string AnswerFile(const std::string& input) const {
    return std::filesystem::path(output_) / (TestName(input) + ".ans");
  }

  absl::Status PrepareFolder() const {
    std::map<std::string, std::string> writers;
    for (const std::string& input : paths_) {
      if (input == "-")
        return Error("standard input has no name: give -o a file");
      const auto [earlier, fresh] = writers.emplace(AnswerFile(input), input);
      if (fresh) continue;
      return Error(Printable(earlier->second), " and ", Printable(input),
                   " would both write ", Printable(earlier->first));
    }
    return MakeFolder(output_);
  }

  absl::StatusOr<Exit> SolveOne(const std::string& path, Source& source,
                                const Inputs& inputs) {
    const std::string output = to_folder_ ? AnswerFile(path) : output_;
    QIP_ASSIGN_OR_RETURN(const auto sink, OpenOutput(output, inputs));
    Watch watch(source, verbose_, /*to_standard_output=*/output.empty());
    options_.monitor = watch.monitor();
    QIP_RETURN_IF_ERROR(SolveStream(source, *sink, options_));
    QIP_RETURN_IF_ERROR(sink->Commit());
    if (verbose_) PrintAside(watch.Summary(options_.threads));
    return Exit::kDone;
  }

  std::vector<std::string> arguments_;
  std::string output_;
  std::string strategy_;
  std::optional<uint64_t> threads_;
  bool verbose_ = false;
  StreamOptions options_;

  std::vector<std::string> paths_;
  bool to_folder_ = false;
};

}  // namespace

constexpr Command kSolveCommand = {
    .name = "solve",
    .summary = "Answer every query of an input file",
    .usage =
        "[INPUT...] [-o PATH] [--strategy NAME] [--witness] [--threads N] [-v]",
    .examples =
        "qip22.in -o qip22.ans\n"
        "tests/ -o answers/\n"
        "--witness < qip1.in",
    .description =
        "Prints the largest W for each query, one to a line. A file written "
        "with -o appears whole or not at all. One bad input does not stop the "
        "others.",
    .make = Make<Solve>,
};

}  // namespace qip

#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/program_flags.h"
#include "cmd/qipctl/cli/seed.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/failure.h"
#include "core/contest/process/interrupt.h"
#include "core/contest/stress/hunt.h"
#include "core/contest/stress/inputs.h"
#include "core/io/output_file.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/io/words.h"

namespace qip {
namespace {

constexpr double kDefaultSeconds = 30;
constexpr double kLeastShrinkingSeconds = 60;

class Stress : public Action {
 public:
  std::vector<Flag> Flags() override {
    return {
        seed_.AsFlag(),
        {"--seconds", "N", "How long to search (default: 30)", &seconds_, 0,
         1e7},
        {"--input", "INPUT", "Start from this file, which is known to fail",
         &input_},
        {"-o,--output", "PATH",
         "Where the failing input goes (default: qip-failure.in)", &output_},
        program_.TimeLimit(),
        program_.MemoryLimit()};
  }

  std::vector<std::string>* Program() override { return &program_.command; }

  absl::StatusOr<Exit> Run() override {
    QIP_ASSIGN_OR_RETURN(auto runner, program_.Prepare());
    if (runner->compile_error()) return Error(*runner->compile_error());
    // Neither the input nor the program is to be replaced.
    std::vector<std::string> kept = program_.command;
    kept.push_back(input_);
    QIP_ASSIGN_OR_RETURN(const auto sink, OpenOutput(output_, Inputs(kept)));
    Hunt hunt(*runner);
    QIP_ASSIGN_OR_RETURN(const std::optional<Failure> failure,
                         FindFailure(hunt));
    runner.reset();

    const std::string origin = input_.empty()
                                   ? absl::StrCat("seed          ", seed_.Get())
                                   : "shrunk from   " + Printable(input_);
    if (!failure) {
      QIP_RETURN_IF_ERROR(
          Print(absl::StrCat(Paint("no failure", true), " in ",
                             Count(hunt.runs(), "run"), " with ",
                             input_.empty() ? absl::StrCat("seed ", seed_.Get())
                                            : Printable(input_),
                             "\n")));
      DieIfInterrupted();
      return Exit::kDone;
    }
    absl::Status saved = sink->Write(ToText(failure->file));
    if (saved.ok()) saved = sink->Commit();
    QIP_RETURN_IF_ERROR(Print(absl::StrCat(
        DescribeFailure(*failure), origin, "\n",
        saved.ok() ? "saved in      " + Printable(output_) + "\n" : "")));
    QIP_RETURN_IF_ERROR(saved);
    return Exit::kRejected;
  }

 private:
  absl::StatusOr<std::optional<Failure>> FindFailure(Hunt& hunt) {
    std::optional<InputFile> given;
    if (!input_.empty()) {
      QIP_ASSIGN_OR_RETURN(const auto source, OpenSource(input_));
      QIP_ASSIGN_OR_RETURN(given, ReadFair(*source, Say));
    }
    CatchInterrupts();
    const double seconds = seconds_.value_or(kDefaultSeconds);
    const Progress progress([&hunt] { return hunt.Describe(); });
    QIP_ASSIGN_OR_RETURN(auto failure, given
                                           ? hunt.Try(*given)
                                           : hunt.Search(seed_.Get(), seconds));
    if (!failure) return std::nullopt;
    return hunt.Minimize(*std::move(failure),
                         std::max(seconds, kLeastShrinkingSeconds));
  }

  Seed seed_;
  std::optional<double> seconds_;
  std::string input_;
  std::string output_ = "qip-failure.in";
  ProgramFlags program_;
};

}  // namespace

constexpr Command kStressCommand = {
    .name = "stress",
    .summary = "Find the smallest input that breaks a program",
    .usage =
        "[--seed S] [--seconds N] [--input INPUT] [-o PATH] -- PROGRAM "
        "[ARG...]",
    .examples = "-- ./mine\n--input qip22.in -o small.in -- ./mine",
    .description =
        "Tries generated inputs, from tiny up to contest size, until the "
        "program fails. Then shrinks the input for as long as it fails in the "
        "same way, and prints it with the right answer and a witness. Ctrl-C "
        "keeps the smallest failure so far. This is not a security sandbox.",
    .make = Make<Stress>,
};

}  // namespace qip

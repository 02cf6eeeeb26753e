#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/program_flags.h"
#include "cmd/qipctl/cli/seed.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/failure.h"
#include "cmd/qipctl/report/judge.h"
#include "core/contest/process/interrupt.h"
#include "core/contest/stress/fair.h"
#include "core/contest/stress/hack.h"
#include "core/contest/stress/hunt.h"
#include "core/io/output_file.h"
#include "core/io/status.h"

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
        program_.MemoryLimit(),
        LinesFlag(program_.lines)};
  }

  std::vector<std::string>* Program() override { return &program_.command; }

  absl::StatusOr<Exit> Run() override {
    absl::StatusOr<Exit> exit = HuntAndReport();
    if (exit.value_or(Exit::kTrouble) != Exit::kRejected) DieIfInterrupted();
    return exit;
  }

 private:
  absl::StatusOr<Exit> HuntAndReport() {
    QIP_ASSIGN_OR_RETURN(const auto program, program_.Prepare());
    if (program->compile_error()) {
      QIP_RETURN_IF_ERROR(
          Print(DescribeCompileError(*program->compile_error())));
      return Exit::kRejected;
    }
    // Neither the input nor the program is to be replaced.
    std::vector<std::string> kept = program_.command;
    kept.push_back(input_);
    QIP_ASSIGN_OR_RETURN(const auto sink, OpenOutput(output_, Inputs(kept)));
    QIP_ASSIGN_OR_RETURN(Hunt::Options options, MakeOptions(*program));
    StressReport report = {.input = input_, .seed = options.seed};

    Hunt hunt(
        [&](const InputFile& file, double seconds) {
          return program->Judge(ToText(file), seconds);
        },
        std::move(options));
    absl::Status status = Watch(hunt, *program, report);
    const Findings& findings = hunt.findings();
    if (findings.failure) {
      status.Update(Save(findings, *sink, report));
    } else {
      QIP_RETURN_IF_ERROR(status);
    }
    status.Update(Print(Describe(hunt, report)));
    QIP_RETURN_IF_ERROR(status);
    return findings.failure ? Exit::kRejected : Exit::kDone;
  }

  absl::StatusOr<Hunt::Options> MakeOptions(const qip::Program& program) {
    const double seconds = seconds_.value_or(kDefaultSeconds);
    Hunt::Options options = {
        .search_seconds = seconds,
        .shrink_seconds = std::max(seconds, kLeastShrinkingSeconds),
        .time_limit = program.LimitsFor("").seconds};
    if (input_.empty()) {
      options.seed = seed_.Get();
    } else {
      QIP_ASSIGN_OR_RETURN(const auto source, OpenSource(input_));
      QIP_ASSIGN_OR_RETURN(options.input, ReadFair(*source, Say));
    }
    return options;
  }

  // Ctrl-C is no error: what has been found by then is reported.
  static absl::Status Watch(Hunt& hunt, qip::Program& program,
                            StressReport& report) {
    const Progress progress([&hunt] { return DescribeProgress(hunt); });
    const absl::Status status = hunt.Run();
    if (auto& failure = hunt.findings().failure; failure && status.ok()) {
      const std::string input = ToText(failure->file);
      program.CheckRefusals(input, failure->result);
      report.fault = program.Sanitize(input, failure->result.verdict);
    }
    return absl::IsCancelled(status) ? absl::OkStatus() : status;
  }

  absl::Status Save(const Findings& findings, Sink& sink,
                    StressReport& report) const {
    QIP_RETURN_IF_ERROR(sink.Write(ToText(findings.failure->file)));
    QIP_RETURN_IF_ERROR(sink.Commit());
    report.saved = output_;
    if (findings.hack) {
      QIP_ASSIGN_OR_RETURN(report.hack, SaveHack(*findings.hack, output_));
    }
    return absl::OkStatus();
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
        "[OPTION...] -- SOURCE.cpp\n"
        "[OPTION...] -- PROGRAM [ARG...]",
    .examples = "-- qip.cpp\n--input qip22.in -o small.in -- ./mine",
    .description =
        "Tries valid inputs, from tiny up to the contest's bounds, until the "
        "program fails. Then shrinks the input for as long as it fails in the "
        "same way, and prints it with the right answer and a witness. If that "
        "has too few cases to be valid, a valid one is saved too, as a hack. A "
        "source is compiled as by judge. Ctrl-C keeps the smallest failure so "
        "far. This is not a security sandbox.",
    .make = Make<Stress>,
};

}  // namespace qip

#include <algorithm>
#include <array>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/comparison.h"
#include "core/contest/compare/comparison.h"
#include "core/contest/compare/cross_check.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/io/words.h"

namespace qip {
namespace {

absl::StatusOr<std::unique_ptr<Source>> OpenIfNamed(const std::string& path) {
  if (path.empty()) return nullptr;
  return OpenSource(path);
}

std::optional<std::string> InputBeside(const std::filesystem::path& answers) {
  for (const char* extension : {".in", ".IN"}) {
    const auto path =
        std::filesystem::path(answers).replace_extension(extension);
    std::error_code error;
    if (path != answers && is_regular_file(path, error)) return path;
  }
  return std::nullopt;
}

class Diff : public Action {
 public:
  std::vector<Flag> Flags() override {
    return {
        {"OUTPUT", "", "The program's output; - is standard input", &output_},
        {"ANSWER", "", "The answer file (default: solve the input)", &answers_},
        {"--input", "INPUT", "The input (default: NAME.in beside the answers)",
         &input_},
        LinesFlag(lines_),
        {"--strategies", "REGEX",
         "Run the strategies whose names match against each other", &pattern_},
        JsonFlag(json_),
    };
  }

  absl::StatusOr<Exit> Run() override {
    if (!pattern_.empty()) return RunStrategies();
    if (output_.empty() || (answers_.empty() && input_.empty())) {
      return Error(
          "give an OUTPUT, and an ANSWER or --input; see qipctl diff --help");
    }
    if (std::ranges::count(std::array{output_, answers_, input_}, "-") > 1) {
      return Error("only one of the files can be standard input");
    }
    const absl::Status beside = UseInputBeside();
    QIP_ASSIGN_OR_RETURN(const Comparison comparison, CompareFiles());
    const Checker checker = lines_ ? Checker::kLines : Checker::kTokens;
    const bool accepted = comparison.Judge(checker) == Verdict::kAccepted;
    if (!beside.ok()) {
      // It spoils no agreement, but may well be why the output differs.
      if (!comparison.values_agree()) return beside;
      Say(absl::StrCat("not using ", beside.message()));
    }
    QIP_RETURN_IF_ERROR(Print(json_ ? ComparisonJson(comparison, checker)
                                    : ComparisonText(comparison, checker)));
    return accepted ? Exit::kDone : Exit::kRejected;
  }

 private:
  // With no --input, takes NAME.in beside the answers, unless it is bad.
  absl::Status UseInputBeside() {
    if (!input_.empty() || answers_ == "-") return absl::OkStatus();
    const auto path = InputBeside(answers_);
    if (!path) return absl::OkStatus();
    const Progress progress("checking the input");
    QIP_ASSIGN_OR_RETURN(const auto input, OpenSource(*path));
    QIP_RETURN_IF_ERROR(CheckTest(*input, nullptr));
    input_ = *path;
    return absl::OkStatus();
  }

  absl::StatusOr<Comparison> CompareFiles() const {
    const Progress progress("comparing");
    QIP_ASSIGN_OR_RETURN(const auto output, OpenSource(output_));
    QIP_ASSIGN_OR_RETURN(const auto answers, OpenIfNamed(answers_));
    QIP_ASSIGN_OR_RETURN(const auto input, OpenIfNamed(input_));
    return Compare(*output, input.get(), answers.get(), Say);
  }

  absl::StatusOr<Exit> RunStrategies() const {
    if (input_.empty() || !output_.empty() || lines_) {
      return Error("--strategies takes --input, and no OUTPUT or --lines");
    }
    QIP_ASSIGN_OR_RETURN(const auto strategies, StrategiesMatching(pattern_));
    if (strategies.size() < 2) {
      return Error(Quote(pattern_), " matches ",
                   Count(std::ssize(strategies), "strategy", "strategies"),
                   ", and a comparison needs two; see qipctl strategies");
    }
    QIP_ASSIGN_OR_RETURN(const auto input, OpenSource(input_));
    QIP_ASSIGN_OR_RETURN(const CrossCheck check, [&] {
      const Progress progress("comparing");
      return CrossCheckStrategies(*input, strategies, Say);
    }());
    QIP_RETURN_IF_ERROR(
        Print(json_ ? CrossCheckJson(check) : CrossCheckText(check)));
    if (check.compared_cases == 0) {
      return Error("no case has two of these strategies that apply to it");
    }
    return check.differing == 0 ? Exit::kDone : Exit::kRejected;
  }

  std::string output_;
  std::string answers_;
  std::string input_;
  std::string pattern_;
  bool lines_ = false;
  bool json_ = false;
};

}  // namespace

constexpr Command kDiffCommand = {
    .name = "diff",
    .summary = "Compare a program's output with the answers, and explain",
    .usage =
        "OUTPUT [ANSWER] [--input INPUT] [--lines] [--json]\n"
        "--input INPUT --strategies REGEX [--json]",
    .examples =
        "qip.out qip22.ans\n"
        "qip.out --input qip22.in --lines\n"
        "--input qip5.in --strategies 'general|exhaustive'",
    .description =
        "Gives the verdict that a judge would, how many answers differ, and "
        "the first few. With the input, each difference has its case and "
        "query, an optimal sequence, and the likely cause; and the answer file "
        "is checked too, so that a fault in it is never taken for the "
        "program's.",
    .make = Make<Diff>,
};

}  // namespace qip

#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/comparison.h"
#include "core/contest/compare/comparison.h"
#include "core/contest/compare/cross_check.h"
#include "core/io/status.h"

namespace qip {
namespace {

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
    QIP_ASSIGN_OR_RETURN(const Comparison comparison, Compare());
    const Checker checker = lines_ ? Checker::kLines : Checker::kTokens;
    QIP_RETURN_IF_ERROR(Print(json_ ? ComparisonJson(comparison, checker)
                                    : ComparisonText(comparison, checker)));
    return comparison.Judge(checker) == Verdict::kAccepted ? Exit::kDone
                                                           : Exit::kRejected;
  }

 private:
  absl::StatusOr<Comparison> Compare() const {
    const Progress progress("comparing");
    QIP_ASSIGN_OR_RETURN(const auto output, OpenSource(output_));
    QIP_ASSIGN_OR_RETURN(const auto truth,
                         OpenSource(answers_.empty() ? input_ : answers_));
    if (answers_.empty()) return CompareWithOwn(*output, *truth, Say);

    QIP_ASSIGN_OR_RETURN(Comparison comparison,
                         CompareWithAnswers(*output, *truth));
    if (!input_.empty()) {
      QIP_RETURN_IF_ERROR(AddExplanations(input_, comparison));
    } else if (const auto beside = FindBeside(answers_, {".in"})) {
      // Nobody named this file, so a fault in it must not change the verdict.
      const absl::Status status = AddExplanations(*beside, comparison);
      if (!status.ok()) Say(absl::StrCat("not using ", status.message()));
    }
    return comparison;
  }

  absl::StatusOr<Exit> RunStrategies() const {
    if (input_.empty() || !output_.empty() || lines_) {
      return Error("--strategies takes --input, and no OUTPUT or --lines");
    }
    QIP_ASSIGN_OR_RETURN(const auto input, OpenSource(input_));
    QIP_ASSIGN_OR_RETURN(const CrossCheck check, [&] {
      const Progress progress("comparing");
      return CrossCheckStrategies(*input, pattern_, Say);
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
        "query, an optimal sequence, and the likely cause.",
    .make = Make<Diff>,
};

}  // namespace qip

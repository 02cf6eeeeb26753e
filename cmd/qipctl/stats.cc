#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/stats_facts.h"
#include "cmd/qipctl/report/stats_json.h"
#include "cmd/qipctl/report/stats_page.h"
#include "core/contest/stats/survey.h"
#include "core/io/output_file.h"
#include "core/io/status.h"

namespace qip {
namespace {

class Stats : public Action {
 public:
  std::vector<Flag> Flags() override {
    return {InputsFlag(arguments_),
            JsonFlag(json_),
            {"--case", "N", "Show this case in full", &case_, 1, kMaxCases},
            {"--html", "FILE", "Also write a page with plots", &html_}};
  }

  absl::StatusOr<Exit> Run() override {
    QIP_ASSIGN_OR_RETURN(const auto tests, ListTests(arguments_));
    std::unique_ptr<Sink> page;
    if (!html_.empty()) {
      QIP_ASSIGN_OR_RETURN(page, OpenOutput(html_, InputsOf(tests)));
    }
    if (html_ == "-") json_ = false;  // The page takes standard output.
    Survey survey(case_);
    const Exit exit = ForEachTest(tests, [&](const Test& test, Source& input) {
      return Add(test, input, survey);
    });
    if (survey.files().empty()) return exit;
    if (html_ != "-") {
      QIP_RETURN_IF_ERROR(Print(json_   ? EndOfJson(survey)
                                : case_ ? ShowExamples(survey)
                                        : ShowFiles(survey, tests.size() > 1)));
    }
    if (page != nullptr) {
      QIP_RETURN_IF_ERROR(page->Write(MakePage(survey)));
      QIP_RETURN_IF_ERROR(page->Commit());
    }
    return exit;
  }

 private:
  absl::StatusOr<Exit> Add(const Test& test, Source& input,
                           Survey& survey) const {
    FileJson json;
    {
      std::atomic<int64_t> done = 0;
      const Progress progress([&] {
        return absl::StrCat("analysing ", test.name, ", case ", done + 1);
      });
      QIP_RETURN_IF_ERROR(survey.Add(input, Say, [&](const CaseStats& stats) {
        done = stats.number;
        return json_ ? json.Hold(stats) : absl::OkStatus();
      }));
    }
    if (json_) QIP_RETURN_IF_ERROR(json.Print(test.input.path, survey));
    return Exit::kDone;
  }

  std::vector<std::string> arguments_;
  bool json_ = false;
  std::optional<uint64_t> case_;
  std::string html_;
};

}  // namespace

constexpr Command kStatsCommand = {
    .name = "stats",
    .summary = "Tell how hard and how strong test data is",
    .usage = "INPUT... [--json] [--case N] [--html FILE]",
    .examples = "qip22.in --html report.html\ntests/\nqip22.in --case 3",
    .description =
        "Gives one screen for a file, or one row for each of several: sizes, "
        "properties, the test points that it fits, what tightening leaves, "
        "how much its queries ask of a program, and which bounds no case "
        "reaches.",
    .make = Make<Stats>,
};

}  // namespace qip

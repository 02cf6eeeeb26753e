#include <atomic>

#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/stats_facts.h"
#include "cmd/qipctl/report/stats_json.h"
#include "cmd/qipctl/report/stats_page.h"
#include "core/io/output_file.h"
#include "core/io/status.h"
#include "core/io/words.h"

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
    QIP_ASSIGN_OR_RETURN(const auto inputs, ListInputs(arguments_));
    std::unique_ptr<Sink> page;
    if (!html_.empty()) {
      QIP_ASSIGN_OR_RETURN(page, OpenOutput(html_, Inputs(inputs)));
    }
    const Exit exit =
        ForEachInput(inputs, [this](const std::string& path, Source& source) {
          return Add(path, source);
        });
    if (files_.empty()) return exit;
    if (page != nullptr) {
      QIP_RETURN_IF_ERROR(page->Write(MakePage(files_, showcase_)));
      QIP_RETURN_IF_ERROR(page->Commit());
    }
    if (html_ != "-") QIP_RETURN_IF_ERROR(Print(Result(inputs.size())));
    return exit;
  }

 private:
  absl::StatusOr<Exit> Add(const std::string& path, Source& source) {
    // Nothing of a file counts until all of it has been read.
    Showcase shown;
    std::vector<std::string> cases;
    std::atomic<int64_t> done = 0;
    const Progress progress(
        [&] { return absl::StrCat("analysing case ", done + 1); });
    QIP_ASSIGN_OR_RETURN(
        FileStats file, Analyse(source, Say, [&](CaseStats stats) {
          ++done;
          if (case_ && *case_ != static_cast<uint64_t>(stats.number)) return;
          if (json_) cases.push_back(CaseJson(stats));
          shown.Offer({source.name(), std::move(stats)});
        }));
    if (shown.entries().empty()) {
      return Error(file.name, ": there is no case ", case_.value_or(0),
                   " in its ", Count(file.cases, "case"));
    }
    if (json_) file_jsons_.push_back(FileJson(path, file, cases));
    if (case_) {
      const CaseStats& stats = shown.entries().front().stats;
      absl::StrAppend(&case_texts_, case_texts_.empty() ? "" : "\n", file.name,
                      ", case ", stats.number, "\n", Show(FactsOf(stats)), "\n",
                      Show(CandidateTable(stats)));
    }
    for (const Showcase::Entry& entry : shown.entries()) showcase_.Offer(entry);
    files_.push_back(std::move(file));
    return Exit::kDone;
  }

  std::string Result(size_t inputs) const {
    if (json_) return StatsJson(file_jsons_);
    if (case_) return case_texts_;
    if (inputs > 1) return Show(TableOf(files_));
    return files_[0].name + "\n" + Show(FactsOf(files_[0]));
  }

  std::vector<std::string> arguments_;
  bool json_ = false;
  std::optional<uint64_t> case_;
  std::string html_;

  std::vector<FileStats> files_;
  std::vector<std::string> file_jsons_;
  std::string case_texts_;
  Showcase showcase_;
};

}  // namespace

constexpr Command kStatsCommand = {
    .name = "stats",
    .summary = "Tell how hard and how strong test data is",
    .usage = "INPUT... [--json] [--case N] [--html FILE]",
    .examples = "qip22.in --html report.html\ntests/\nqip22.in --case 3",
    .description =
        "Gives one screen for a file, or one row for each of several: sizes, "
        "properties, the test points that it fits, what tightening leaves, and "
        "how much its queries ask of a program.",
    .make = Make<Stats>,
};

}  // namespace qip

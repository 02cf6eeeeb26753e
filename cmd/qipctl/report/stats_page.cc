#include "cmd/qipctl/report/stats_page.h"

#include <cstddef>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "cmd/qipctl/report/stats_facts.h"
#include "cmd/qipctl/report/stats_plots.h"

namespace qip {
namespace {

constexpr size_t kMostRows = 100;

constexpr absl::string_view kHead = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>qipctl stats</title>
<style>
:root { color-scheme: light dark; --ink: #1d2129; --soft: #5b6370; --paper: #fff; --tint: #eef1f5 }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6e9ee; --soft: #a3abb8; --paper: #16191e; --tint: #262b33 }
}
body { font: 15px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--paper);
       max-width: 1140px; margin: 1.5em auto; padding: 0 1em; overflow-wrap: anywhere }
h1 { font-size: 1.5em }
h2 { font-size: 1.15em; margin-top: 1.5em; border-bottom: 2px solid var(--tint) }
dl { display: grid; grid-template-columns: 8.5em 1fr; margin: .6em 0 }
dt, figcaption, summary { color: var(--soft) }
dd { margin: 0 }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .1em .7em; text-align: right }
th:first-child, td:first-child { text-align: left }
tr:nth-child(even) { background: var(--tint) }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr)); gap: 1em }
figure { margin: 0; max-width: 480px }
figcaption { font-size: .9em; padding-left: 17% }
svg text { font-size: 11px; fill: var(--ink) }
svg .axis { font-size: 13px; text-anchor: middle }
.frame { fill: none; stroke: var(--soft) }
.hull { fill: var(--tint); stroke: var(--soft) }
.specks { stroke: #111; stroke-width: 2.5; stroke-linecap: round }
</style>
</head>
<body>
<h1>qipctl stats</h1>
)";

std::string Element(absl::string_view tag, absl::string_view text) {
  const std::string escaped = absl::StrReplaceAll(text, {{"&", "&amp;"},
                                                         {"<", "&lt;"},
                                                         {">", "&gt;"},
                                                         {"\"", "&quot;"},
                                                         {"'", "&#39;"}});
  return absl::StrCat("<", tag, ">", escaped, "</", tag, ">");
}

std::string ToHtml(const std::vector<Fact>& facts) {
  std::string html = "<dl>";
  for (const auto& [label, text] : facts)
    absl::StrAppend(&html, Element("dt", label), Element("dd", text));
  return html + "</dl>\n";
}

std::string ToHtml(const Table& table) {
  std::string html = "<table>";
  for (const auto& row : table) {
    html += "<tr>";
    for (const std::string& cell : row)
      html += Element(&row == &table.front() ? "th" : "td", cell);
    html += "</tr>\n";
  }
  return html + "</table>\n";
}

std::string ToHtml(const Survey::Example& example) {
  const auto& [file, stats] = example;
  Table table = CandidateTable(stats);
  const bool cut = table.size() > kMostRows + 1;
  if (cut) table.resize(kMostRows + 1);
  const bool plotted = stats.sizes.k == kMaxK;
  return absl::StrCat(
      Element("h2", absl::StrCat(file, ", case ", stats.number)),
      plotted ? PlotCase(stats) : "", ToHtml(FactsOf(stats)),
      plotted ? "<details>" : "<details open>",
      Element("summary",
              cut ? absl::StrCat("The first ", kMostRows, " candidates")
                  : "The candidates"),
      ToHtml(table), "</details>\n");
}

}  // namespace

std::string MakePage(const Survey& survey) {
  const std::vector<FileStats>& files = survey.files();
  std::string html(kHead);
  if (files.size() > 1) {
    html += ToHtml(TableOf(files)) + Element("h2", "All files together") +
            ToHtml(FactsOf(survey)) + Element("h2", "Each file");
  }
  for (const FileStats& file : files) {
    html += files.size() == 1 ? Element("h2", file.name) + ToHtml(FactsOf(file))
                              : "<details>" + Element("summary", file.name) +
                                    ToHtml(FactsOf(file)) + "</details>\n";
  }
  for (const Survey::Example& example :
       absl::MakeSpan(survey.examples()).subspan(0, Survey::kMostExamples)) {
    html += ToHtml(example);
  }
  return html + "</body>\n</html>\n";
}

}  // namespace qip

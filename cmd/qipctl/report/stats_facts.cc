#include "cmd/qipctl/report/stats_facts.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "cmd/qipctl/cli/help.h"
#include "core/io/width.h"
#include "core/io/words.h"

namespace qip {
namespace {

std::string Percent(int64_t part, int64_t whole) {
  return absl::StrFormat("%.1f%%",
                         100 * static_cast<double>(part) /
                             static_cast<double>(std::max<int64_t>(whole, 1)));
}

std::string Share(int64_t part, int64_t whole) {
  return absl::StrCat(part, " (", Percent(part, whole), ")");
}

template <typename List>
std::string ListOrNone(const List& list) {
  return list.empty() ? "none" : absl::StrJoin(list, ", ");
}

// "key in 3 cases, other in 1 case".
template <typename Map>
std::string CasesBy(const Map& map) {
  return absl::StrJoin(map, ", ", [](std::string* text, const auto& entry) {
    absl::StrAppend(text, entry.first, " in ", Count(entry.second, "case"));
  });
}

void AddTally(const Tally& tally, const std::string& hull,
              std::vector<Fact>& facts) {
  const auto queries = [&](int64_t part) { return Share(part, tally.queries); };
  facts.insert(
      facts.end(),
      {{"tightening",
        absl::StrCat("fixes ", Share(tally.fixed, tally.variables),
                     " of the variables")},
       {"what is left",
        absl::StrCat(Count(tally.groups, "group"), ", ",
                     Count(tally.pieces, "conflict piece"), hull)},
       {"candidates",
        absl::StrCat(tally.candidates, ", of which ",
                     Share(tally.never_win, tally.candidates), " never win")},
       {"inner vertex",
        absl::StrCat("needed by ", queries(tally.inner), " of the queries")},
       {"quadratic term",
        absl::StrCat("decides ", queries(tally.quadratic), " of the queries")},
       {"answers",
        absl::StrCat(queries(tally.over_32_bits), " pass 32 bits, ",
                     queries(tally.over_53_bits), " a double's 53")}});
}

std::string Show(const std::vector<Fact>& facts) {
  std::string text;
  for (const auto& [label, phrase] : facts) {
    absl::StrAppendFormat(&text, "  %-16s%s\n", label, Wrap(phrase, 18));
  }
  return text;
}

std::string Show(const Table& table) {
  std::vector<size_t> widths(table[0].size());
  for (const auto& row : table) {
    for (size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], DisplayWidth(row[i]));
    }
  }
  std::string text;
  for (const auto& row : table) {
    text += PadRight(row[0], widths[0]);
    for (size_t i = 1; i < row.size(); ++i) {
      absl::StrAppendFormat(&text, "  %*s", widths[i], row[i]);
    }
    text += '\n';
  }
  return text;
}

}  // namespace

std::vector<Fact> FactsOf(const Survey& survey) {
  std::vector<Fact> facts;
  for (const Unreached& bound : survey.Missed()) {
    facts.push_back({"weak", bound.message});
  }
  if (facts.empty()) facts.push_back({"bounds", "Every bound is reached."});
  return facts;
}

std::vector<Fact> FactsOf(const FileStats& file) {
  const bool supposes_c = std::ranges::any_of(file.fits, [](int number) {
    return FindTestPoint(number)->property == Property::kC;
  });
  std::vector<Fact> facts = {
      {"header",
       file.point == 0 ? "a sample" : absl::StrCat("test point ", file.point)},
      {"size", absl::StrCat(Count(file.cases, "case"), ", ",
                            Count(file.tally.variables, "variable"), ", ",
                            Count(file.tally.gaps, "gap"), ", ",
                            Count(file.tally.queries, "query", "queries"))},
      {"largest", absl::StrCat("n = ", file.largest.n, ", m = ", file.largest.m,
                               ", q = ", file.largest.q)},
      {"k", CasesBy(file.cases_by_k)},
      {"properties", ListOrNone(file.Properties())},
      {"fits points",
       ListOrNone(file.fits) +
           (supposes_c ? " (property C cannot be checked)" : "")},
      {"strategies", CasesBy(file.cases_by_strategy)}};
  AddTally(file.tally,
           file.largest_hull == 0
               ? ""
               : ", hulls of up to " +
                     Count(file.largest_hull, "vertex", "vertices"),
           facts);
  const std::vector<std::string> weaknesses = file.Weaknesses();
  for (const std::string& sentence : weaknesses)
    facts.push_back({"weak", sentence});
  if (weaknesses.empty()) facts.push_back({"strength", "No weakness found."});
  return facts;
}

std::vector<Fact> FactsOf(const CaseStats& stats) {
  const auto [k, n, m, q] = stats.sizes;
  std::vector<Fact> facts = {
      {"size", absl::StrCat("k = ", k, ", n = ", n, ", m = ", m, ", q = ", q)},
      {"properties", ListOrNone(stats.properties)},
      {"strategy", stats.strategy}};
  AddTally(stats.tally,
           k < kMaxK ? ""
                     : ", a hull of " +
                           Count(stats.hull_vertices, "vertex", "vertices"),
           facts);
  return facts;
}

Table TableOf(absl::Span<const FileStats> files) {
  Table table = {{"file", "point", "k", "cases", "queries", "n", "props",
                  "hull", "inner", "quadratic", "unused", "weak"}};
  for (const FileStats& file : files) {
    const Tally& tally = file.tally;
    const std::string properties = absl::StrJoin(file.Properties(), "");
    table.push_back(
        {file.name, absl::StrCat(file.point),
         absl::StrJoin(file.cases_by_k, ",",
                       [](std::string* text, const auto& entry) {
                         absl::StrAppend(text, entry.first);
                       }),
         absl::StrCat(file.cases), absl::StrCat(tally.queries),
         absl::StrCat(file.largest.n), properties.empty() ? "-" : properties,
         absl::StrCat(file.largest_hull), Percent(tally.inner, tally.queries),
         Percent(tally.quadratic, tally.queries),
         Percent(tally.never_win, tally.candidates),
         absl::StrCat(file.Weaknesses().size())});
  }
  return table;
}

Table CandidateTable(const CaseStats& stats) {
  Table table = {{"candidate"}};
  for (int t = 1; t <= stats.sizes.k; ++t)
    table[0].push_back(absl::StrCat("c_", t));
  table[0].insert(table[0].end(), {"G", "wins"});
  for (const auto& [counts, wins] : stats.candidates) {
    std::vector<std::string> row = {absl::StrCat(table.size())};
    for (int t = 1; t <= stats.sizes.k; ++t)
      row.push_back(absl::StrCat(counts[t]));
    row.insert(row.end(),
               {absl::StrCat(CountPairs(counts)), absl::StrCat(wins)});
    table.push_back(std::move(row));
  }
  return table;
}

std::string ShowFiles(const Survey& survey, bool as_rows) {
  const std::vector<FileStats>& files = survey.files();
  return as_rows ? Show(TableOf(files)) + "\nall files together\n" +
                       Show(FactsOf(survey))
                 : files[0].name + "\n" + Show(FactsOf(files[0]));
}

std::string ShowExamples(const Survey& survey) {
  std::string text;
  for (const auto& [file, stats] : survey.examples()) {
    absl::StrAppend(&text, text.empty() ? "" : "\n", file, ", case ",
                    stats.number, "\n", Show(FactsOf(stats)), "\n",
                    Show(CandidateTable(stats)));
  }
  return text;
}

}  // namespace qip

#include "cmd/qipctl/report/stats_json.h"

#include <vector>

#include "absl/strings/str_cat.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/json.h"
#include "core/io/status.h"

namespace qip {
namespace {

Json ToJson(const Tally& tally) {
  Json json;
  for (const auto& [key, field] : kTallyFields) json[key] = tally.*field;
  return json;
}

Json ToJson(const std::vector<Unreached>& bounds) {
  Json json = Json::array();
  for (const auto& [bound, found, goal, message] : bounds) {
    json.push_back({{"bound", bound},
                    {"found", found},
                    {"goal", goal},
                    {"message", message}});
  }
  return json;
}

Json ToJson(const CaseStats& stats) {
  Json candidates = Json::array();
  for (const auto& [counts, wins] : stats.candidates) {
    candidates.push_back(
        {{"counts", std::vector(&counts[1], &counts[1] + stats.sizes.k)},
         {"wins", wins}});
  }
  return {{"case", stats.number},
          {"k", stats.sizes.k},
          {"n", stats.sizes.n},
          {"m", stats.sizes.m},
          {"q", stats.sizes.q},
          {"properties", stats.properties},
          {"strategy", stats.strategy},
          {"hull_vertices", stats.hull_vertices},
          {"totals", ToJson(stats.tally)},
          {"candidates", candidates}};
}

}  // namespace

absl::Status FileJson::Hold(const CaseStats& stats) {
  return cases_.Hold((held_++ == 0 ? "" : ",") + Compact(ToJson(stats)));
}

absl::Status FileJson::Print(const std::string& path, const Survey& survey) {
  const FileStats& file = survey.files().back();
  std::string head = Compact({{"path", path},
                              {"point", file.point},
                              {"properties", file.Properties()},
                              {"fits", file.fits},
                              {"totals", ToJson(file.tally)},
                              {"weaknesses", file.Weaknesses()},
                              {"unreached", ToJson(file.reach.Missed())}});
  head.pop_back();  // The object stays open.
  QIP_RETURN_IF_ERROR(qip::Print(
      absl::StrCat(survey.files().size() == 1 ? R"({"files":[)" : ",", head,
                   R"(,"cases":[)")));
  return cases_.Write("]}");
}

std::string EndOfJson(const Survey& survey) {
  return absl::StrCat(R"(],"unreached":)", Compact(ToJson(survey.Missed())),
                      "}\n");
}

}  // namespace qip

#include "cmd/qipctl/report/stats_json.h"

#include "absl/strings/str_join.h"
#include "cmd/qipctl/cli/json.h"

namespace qip {
namespace {

Json ToJson(const Tally& tally) {
  Json json;
  for (const auto& [key, field] : kTallyFields) json[key] = tally.*field;
  return json;
}

// The text of `object` with one more member, an array of `items`.
std::string WithArray(Json object, const char* key,
                      absl::Span<const std::string> items) {
  object[key] = Json::array();
  std::string text = Compact(object);
  return text.insert(text.rfind(']'), absl::StrJoin(items, ","));
}

}  // namespace

std::string CaseJson(const CaseStats& stats) {
  Json candidates = Json::array();
  for (const auto& [counts, wins] : stats.candidates) {
    candidates.push_back(
        {{"counts", std::vector(&counts[1], &counts[1] + stats.sizes.k)},
         {"wins", wins}});
  }
  return Compact({{"case", stats.number},
                  {"k", stats.sizes.k},
                  {"n", stats.sizes.n},
                  {"m", stats.sizes.m},
                  {"q", stats.sizes.q},
                  {"properties", stats.properties},
                  {"strategy", stats.strategy},
                  {"hull_vertices", stats.hull_vertices},
                  {"totals", ToJson(stats.tally)},
                  {"candidates", candidates}});
}

std::string FileJson(const std::string& path, const FileStats& file,
                     absl::Span<const std::string> cases) {
  return WithArray({{"path", path},
                    {"point", file.point},
                    {"properties", file.Properties()},
                    {"fits", file.fits},
                    {"totals", ToJson(file.tally)},
                    {"weaknesses", file.Weaknesses()}},
                   "cases", cases);
}

std::string StatsJson(absl::Span<const std::string> files) {
  return WithArray(Json::object(), "files", files) + "\n";
}

}  // namespace qip

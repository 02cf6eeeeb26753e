#include "cmd/qipctl/report/stats_plots.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <vector>

#include "absl/strings/str_format.h"
#include "absl/strings/string_view.h"
#include "cmd/qipctl/report/svg.h"
#include "core/query/polygon.h"

namespace qip {
namespace {

constexpr size_t kMostDrawn = 80;

struct Vertex {
  Xy at;
  double height;
  int64_t wins;
  std::string colour;
  std::string tip;
};

// The candidates in order round their polygon, evenly thinned if there are
// many.
std::vector<Vertex> PickVertices(const CaseStats& stats) {
  std::vector<Counts> all;
  for (const Candidate& candidate : stats.candidates)
    all.push_back(candidate.counts);
  std::vector<int> order = FindPolygon(all);
  if (order.empty()) {
    order.resize(all.size());
    std::iota(order.begin(), order.end(), 0);
  }
  const size_t count = std::min(order.size(), kMostDrawn);
  std::vector<Vertex> vertices;
  for (size_t i = 0; i < count; ++i) {
    // The first two and the last are the corners.
    const int index =
        order[i < 2 ? i : 1 + (i - 1) * (order.size() - 2) / (count - 2)];
    const auto& [counts, wins] = stats.candidates[index];
    // Hue runs along the hull, and lightness alternates to part neighbours.
    vertices.push_back(
        {{1.0 * counts[2], 1.0 * counts[4]},
         static_cast<double>(ToPoint(counts).height),
         wins,
         i == 0
             ? "#999"
             : absl::StrFormat("hsl(%d 62%% %d%%)", 10 + 280 * (i - 1) / count,
                               i % 2 == 0 ? 66 : 52),
         absl::StrFormat("candidate %d: c2 = %d, c3 = %d, c4 = %d; wins %d",
                         index + 1, counts[2], counts[3], counts[4], wins)});
  }
  return vertices;
}

std::string PlotHull(const std::vector<Vertex>& vertices) {
  std::vector<Xy> outline(vertices.size());
  std::ranges::transform(vertices, outline.begin(), &Vertex::at);
  const auto [left, right] = std::ranges::minmax(outline, {}, &Xy::x);
  const auto [bottom, top] = std::ranges::minmax(outline, {}, &Xy::y);
  const Xy margin = {(right.x - left.x + 2) / 16, (top.y - bottom.y + 2) / 16};
  Plot plot({left.x - margin.x, bottom.y - margin.y},
            {right.x + 2.5 * margin.x, top.y + 1.5 * margin.y});
  plot.Polygon(outline, "class='hull'", "the hull of the feasible counts");

  std::vector<Vertex> by_wins = vertices;
  std::ranges::stable_sort(by_wins, std::greater(), &Vertex::wins);
  const auto most = static_cast<double>(std::max<int64_t>(by_wins[0].wins, 1));
  for (const Vertex& vertex : by_wins) {
    plot.Dot(vertex.at,
             2.5 + 4 * std::sqrt(static_cast<double>(vertex.wins) / most),
             absl::StrFormat("stroke='%s' fill='%s'", vertex.colour,
                             vertex.wins > 0 ? vertex.colour : "none"),
             vertex.tip);
  }
  for (const Vertex& vertex : by_wins)
    plot.Label(vertex.at, absl::StrFormat("%d", vertex.wins));
  return plot.Finish("c₂", "c₄",
                     "The hull, with the queries that each vertex wins. A "
                     "hollow one wins none.");
}

// The part of a convex region of the query plane where `own` beats `rival`.
std::vector<Xy> Clip(const std::vector<Xy>& region, const Vertex& own,
                     const Vertex& rival) {
  const auto lead = [&](Xy tilt) {
    return own.height - rival.height + tilt.x * (own.at.x - rival.at.x) +
           tilt.y * (own.at.y - rival.at.y);
  };
  std::vector<Xy> clipped;
  for (size_t i = 0; i < region.size(); ++i) {
    const Xy from = region[i];
    const Xy to = region[(i + 1) % region.size()];
    if (lead(from) >= 0) clipped.push_back(from);
    if ((lead(from) >= 0) == (lead(to) >= 0)) continue;
    const double part = lead(from) / (lead(from) - lead(to));
    clipped.push_back(
        {std::lerp(from.x, to.x, part), std::lerp(from.y, to.y, part)});
  }
  return clipped;
}

std::string PlotQueries(const CaseStats& stats,
                        const std::vector<Vertex>& vertices, double low,
                        double high, absl::string_view caption) {
  Plot plot({low, low}, {high, high});
  for (const Vertex& vertex : vertices) {
    std::vector<Xy> region = {
        {low, low}, {high, low}, {high, high}, {low, high}};
    for (const Vertex& rival : vertices) region = Clip(region, vertex, rival);
    if (region.empty()) continue;
    plot.Polygon(region, absl::StrFormat("fill='%s'", vertex.colour),
                 vertex.tip);
  }
  std::vector<Xy> tilts;
  for (const Query& query : stats.sample) {
    tilts.push_back({static_cast<double>(query[0] - query[1]),
                     static_cast<double>(query[2] - query[1])});
  }
  plot.Specks(tilts);
  return plot.Finish("v₂ − v₃", "v₄ − v₃", caption);
}

}  // namespace

std::string PlotCase(const CaseStats& stats) {
  const std::vector<Vertex> vertices = PickVertices(stats);
  const auto near = static_cast<double>(
      std::min(kMaxWeight, 3 * kPairWeight * stats.sizes.n));
  std::string html =
      "<div class='plots'>" + PlotHull(vertices) +
      PlotQueries(stats, vertices, -kMaxWeight, kMaxWeight,
                  "The query plane in the colour of the winner. Dots are a "
                  "sample of the queries.") +
      PlotQueries(stats, vertices, -near / 3, near,
                  "Its centre, where the quadratic term decides.") +
      "</div>\n";
  if (vertices.size() < stats.candidates.size()) {
    absl::StrAppendFormat(&html, "<p>Drawn from %d of the %d candidates.</p>\n",
                          vertices.size(), stats.candidates.size());
  }
  return html;
}

}  // namespace qip

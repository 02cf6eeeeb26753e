#include "core/query/triangulation.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <numeric>
#include <random>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/numeric/int128.h"

namespace qip {
namespace {

using Side = std::pair<int, int>;

// For each directed side of a triangle, its third corner.
using Apexes = absl::flat_hash_map<Side, int>;

// Whether p is above the plane of the anticlockwise triangle a, b, c.
bool Above(const Point& p, const Point& a, const Point& b, const Point& c) {
  assert(Turn(a, b, c) > 0);
  return absl::int128{Turn(a, b, c)} * (p.height - a.height) >
         absl::int128{Turn(a, p, c)} * (b.height - a.height) +
             absl::int128{Turn(a, b, p)} * (c.height - a.height);
}

// Adds corner u outside `side`, and flips the triangles that it looks down on.
void Insert(absl::Span<const Point> polygon, int u, Side side, Apexes& apexes) {
  std::vector<Side> open = {side};
  while (!open.empty()) {
    const auto [v, w] = open.back();
    open.pop_back();
    const auto behind = apexes.find(Side{w, v});
    if (behind != apexes.end() &&
        Above(polygon[u], polygon[w], polygon[v], polygon[behind->second])) {
      const int x = behind->second;
      for (const Side& gone : {Side{w, v}, {v, x}, {x, w}}) apexes.erase(gone);
      open.insert(open.end(), {{v, x}, {x, w}});
    } else {
      apexes[{u, v}] = w;
      apexes[{v, w}] = u;
      apexes[{w, u}] = v;
    }
  }
}

// Chew's method: take the corners off in random order, and put them back.
Apexes FindApexes(absl::Span<const Point> polygon) {
  const int size = static_cast<int>(polygon.size());
  std::vector<int> order(size);
  std::iota(order.begin(), order.end(), 0);
  std::vector<int> next = order;
  std::vector<int> previous = order;
  std::rotate(next.begin(), next.begin() + 1, next.end());
  std::rotate(previous.begin(), previous.end() - 1, previous.end());
  std::ranges::shuffle(order, std::minstd_rand());
  for (int i = size - 1; i > 2; --i) {
    next[previous[order[i]]] = next[order[i]];
    previous[next[order[i]]] = previous[order[i]];
  }
  Apexes apexes;
  for (int i = 2; i < size; ++i) {
    Insert(polygon, order[i], {next[order[i]], previous[order[i]]}, apexes);
  }
  return apexes;
}

}  // namespace

std::vector<Triangle> Triangulate(absl::Span<const Point> polygon) {
  assert(polygon.size() >= 3);
  const Apexes apexes = FindApexes(polygon);
  std::vector<Triangle> triangles = {
      {{0, 1, apexes.at(Side{0, 1})}, {-1, -1, -1}}};
  // Each triangle is entered through its side 0.
  for (size_t at = 0; at < triangles.size(); ++at) {
    for (const int side : {1, 2}) {
      const int from = triangles[at].corners[(side + 1) % 3];
      const int to = triangles[at].corners[side];
      const auto apex = apexes.find(Side{from, to});
      if (apex == apexes.end()) continue;
      triangles[at].across[side] = static_cast<int>(triangles.size());
      triangles.push_back(
          {{from, to, apex->second}, {static_cast<int>(at), -1, -1}});
    }
  }
  assert(triangles.size() == polygon.size() - 2);
  return triangles;
}

}  // namespace qip

#include "core/contest/generate/queries.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <vector>

#include "core/query/polygon.h"
#include "core/solve/solved_case.h"

namespace qip {
namespace {

// Any tilt up to this fits the weights.
constexpr int64_t kSteepest = kMaxWeight / 2;

// Between weights of one sign a tilt may be steeper.
constexpr int64_t kFarthest = kMaxWeight / 100 * 99;

// Where the queries with every weight at a bound begin, after the first round.
constexpr size_t kBoundsFrom = 32;

bool IsMixed(Aim aim) { return aim == Aim::kMixed || aim == Aim::kThorough; }

Query AtBounds(size_t bits) {
  Query query = {};
  for (size_t i = 0; i < query.size(); ++i)
    query[i] = (bits >> i & 1) != 0 ? kMaxWeight : 0;
  return query;
}

// The result is a fact about the case, whichever strategy solves it.
std::vector<Counts> FindCorners(const Case& problem) {
  const auto solved =
      SolvedCase::Create(std::make_shared<LoadedCase>(LoadedCase{problem}));
  if (!solved.ok()) return {};
  const std::vector<Counts>& candidates = (*solved)->candidates();
  std::vector<Counts> corners;
  if (problem.k == kMaxK) {
    for (const int i : FindPolygon(candidates))
      corners.push_back(candidates[i]);
  }
  if (!corners.empty()) return corners;
  const auto [least, most] = std::ranges::minmax(candidates);
  return least == most ? corners : std::vector{least, most};
}

}  // namespace

QueryMaker::QueryMaker(const Case& problem, Aim aim)
    : k_(problem.k), n_(problem.n()), aim_(aim) {
  if (aim == Aim::kBorders || IsMixed(aim)) corners_ = FindCorners(problem);
}

Query QueryMaker::Next(Random& random) {
  const size_t number = made_++;
  if (!IsMixed(aim_)) return Draw(random, aim_);
  if (aim_ == Aim::kThorough) {
    // This may be the case's only query, and a weight of 0 would hide a count.
    if (number == 0 && corners_.empty()) return Draw(random, Aim::kUniform);
    const size_t from = corners_.size() + kBoundsFrom;
    if (number >= from && number - from < size_t{1} << (k_ - 2))
      return AtBounds(number - from);
  }
  if (!corners_.empty() && (number < corners_.size() || number % 2 == 0)) {
    // The further out, the less the quadratic term narrows a corner's region.
    const bool first_round = number < corners_.size();
    const size_t corner = (first_round ? number : number / 2) % corners_.size();
    return Lift(random,
                Inside(corner, first_round ? kFarthest : AnyDistance(random)));
  }
  return Draw(random,
              random.Pick(std::array{
                  Aim::kUniform, Aim::kBorders, Aim::kBorders, Aim::kQuadratic,
                  Aim::kQuadratic, Aim::kQuadratic, Aim::kExtremes}));
}

Query QueryMaker::Draw(Random& random, Aim aim) const {
  if (aim == Aim::kBorders && !corners_.empty()) {
    const size_t corner = random.Below(corners_.size());
    const Tilt tilt = Border(corner, AnyDistance(random));
    return Lift(random, {tilt.x + random.Between(-1, 1),
                         tilt.y + random.Between(-1, 1)});
  }
  if (aim == Aim::kQuadratic) {
    const int64_t reach =
        std::min(kSteepest, n_ * kPairWeight << random.Below(4)) / 2;
    return Lift(random, {random.Between(-reach / 4, reach),
                         random.Between(-reach / 4, reach)});
  }
  Query query = {};
  for (int i = 0; i < k_ - 2; ++i) {
    const int64_t any = random.Between<int64_t>(0, kMaxWeight);
    query[i] = aim != Aim::kExtremes ? any
                                     : random.Pick(std::array<int64_t, 5>{
                                           0, any % 10, kMaxWeight - any % 1000,
                                           kMaxWeight, kMaxWeight});
  }
  return query;
}

// A tilt at which a corner and the next score the same, but for rounding, about
// `distance` out along the normal of the side between them.
QueryMaker::Tilt QueryMaker::Border(size_t corner, int64_t distance) const {
  const Point from = ToPoint(corners_[corner]);
  const Point to = ToPoint(corners_[(corner + 1) % corners_.size()]);
  const int64_t dx = to.x - from.x;
  const int64_t dy = to.y - from.y;
  const int64_t rise = to.height - from.height;
  if (std::abs(dx) >= std::abs(dy)) {
    const int64_t y = dx > 0 ? -distance : distance;
    return {-(y * dy + rise) / dx, y};
  }
  const int64_t x = dy > 0 ? distance : -distance;
  return {x, -(x * dx + rise) / dy};
}

// A tilt between a corner's two borders.
QueryMaker::Tilt QueryMaker::Inside(size_t corner, int64_t distance) const {
  if (corners_.size() == 2) {
    // The borders are one line: step off it.
    const Tilt border = Border(corner, 0);
    const Point own = ToPoint(corners_[corner]);
    const Point other = ToPoint(corners_[1 - corner]);
    return {border.x + distance * std::clamp<int64_t>(own.x - other.x, -1, 1),
            border.y + distance * std::clamp<int64_t>(own.y - other.y, -1, 1)};
  }
  const Tilt before =
      Border((corner + corners_.size() - 1) % corners_.size(), distance);
  const Tilt after = Border(corner, distance);
  return {(before.x + after.x) / 2, (before.y + after.y) / 2};
}

// Half of the time within a few n * 10^6, where the borders bend.
int64_t QueryMaker::AnyDistance(Random& random) const {
  const int64_t near = std::min(kSteepest / 2, 4 * n_ * kPairWeight);
  const int64_t most =
      random.OneIn(2) ? near : near * random.AnyMagnitude(kSteepest / 2 / near);
  return random.Between(most / 16, most);
}

// Picks a v_3 under the tilt.
Query QueryMaker::Lift(Random& random, Tilt tilt) const {
  int64_t x = tilt.x;
  int64_t y = k_ == kMaxK ? tilt.y : 0;
  while (std::max({std::abs(x), std::abs(y), std::abs(x - y)}) > kMaxWeight) {
    x /= 2;
    y /= 2;
  }
  const auto [least, most] = std::minmax({x, y, int64_t{0}});
  // A weight of 0 is short to write, which keeps a suite within judges' limits.
  const bool lowest = random.OneIn(aim_ == Aim::kThorough ? 2 : 3);
  const int64_t base =
      lowest ? -least : random.Between(-least, kMaxWeight - most);
  Query query = {base + x, base, base + y};
  std::fill(query.begin() + k_ - 2, query.end(), 0);
  return query;
}

}  // namespace qip

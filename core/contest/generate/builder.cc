#include "core/contest/generate/builder.h"

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <utility>

#include "core/contest/rules/contest.h"

namespace qip {

using enum Leaning;

int Builder::room_for_gaps() const {
  return kGapsPerVariable * n_ - problem_.m();
}

int Builder::AddGroup(Leaning leaning, int weight) {
  const int first = size();
  for (int i = first; i < std::min(n_, first + weight); ++i) {
    problem_.ranges.push_back(
        {static_cast<int8_t>(leaning == kHigh ? 3 : random_.Between(1, 2)),
         static_cast<int8_t>(leaning == kLow ? 3 : random_.Between(4, 5))});
    if (i > first) Join(random_.Between(first, i - 1), i, 0);
  }
  return first;
}

void Builder::Fill(absl::FunctionRef<Leaning(int)> leaning_of) {
  while (room() > 0) AddGroup(leaning_of(size()));
}

void Builder::FillLoosely() {
  Fill([this](int) { return static_cast<Leaning>(random_.Below(3)); });
}

void Builder::FillInTurn() {
  Fill([](int i) { return i % 2 == 0 ? kHigh : kLow; });
}

void Builder::Join(int p, int q, int b) {
  assert(std::min(p, q) >= 0);
  if (std::max(p, q) < size() && room_for_gaps() > 0)
    problem_.gaps.push_back({p, q, b});
}

void Builder::JoinInRows(int width) {
  for (int i = 0; i < n_; ++i) {
    if ((i + 1) % width != 0) Join(i, i + 1);
    Join(i, i + width);
  }
}

Case Builder::Finish(int k) && {
  assert(room() == 0);
  // Values that differed by at most b still do after the squeeze.
  constexpr int8_t kSqueezed[3][6] = {
      {0, 1, 2, 2, 2, 3}, {0, 1, 2, 2, 3, 4}, {0, 1, 2, 3, 4, 5}};
  problem_.k = k;
  for (auto& [l, r] : problem_.ranges) {
    l = kSqueezed[k - kMinK][l];
    r = kSqueezed[k - kMinK][r];
  }
  return std::move(problem_);
}

}  // namespace qip

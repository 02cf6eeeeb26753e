// Loops whose turns are shared among threads.

#ifndef CORE_CUT_PARTS_H_
#define CORE_CUT_PARTS_H_

#include <algorithm>
#include <atomic>
#include <cstdint>

#include "core/parallel/threads.h"

namespace qip {

// Calls work(part) for each of `parts`, starting them in order.
template <typename Work>
void ForEachPart(int parts, int threads, Work work) {
  if (parts == 1 || threads == 1) {
    for (int part = 0; part < parts; ++part) work(part);
    return;
  }
  std::atomic<int> next = 0;
  RunOnThreads(std::min(parts, threads), [&] {
    for (int part = next++; part < parts; part = next++) work(part);
  });
}

// Where one of `parts` equal stretches of `size` items begins.
inline int PartStart(int size, int part, int parts) {
  return static_cast<int>(int64_t{size} * part / parts);
}

// Calls work(begin, end) for stretches that together make [0, size).
template <typename Work>
void ForEachStretch(int size, int threads, Work work) {
  constexpr int kStretch = 16'384;
  const int parts = size / kStretch + 1;
  ForEachPart(parts, threads, [&](int part) {
    work(PartStart(size, part, parts), PartStart(size, part + 1, parts));
  });
}

}  // namespace qip

#endif  // CORE_CUT_PARTS_H_

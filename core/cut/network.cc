#include "core/cut/network.h"

#include <utility>

namespace qip {

// One allocation, since most networks are tiny.
Network::Network(size_t most_nodes, size_t most_edges) {
  const auto lay_out = [&](auto place) {
    place(excess, most_nodes);
    place(flows, most_edges);
    place(arcs, 2 * most_edges + kArcsPerCopy);
    place(origins, most_nodes);
    place(first, most_nodes + 1);
    place(labels, most_nodes);
  };
  size_t bytes = 0;
  lay_out(
      [&bytes]<typename T>(T*, size_t count) { bytes += count * sizeof(T); });
  const auto words = std::make_shared_for_overwrite<int64_t[]>(bytes / 8 + 1);
  memory = words;
  lay_out([next = reinterpret_cast<std::byte*>(words.get())]<typename T>(
              T*& array, size_t count) mutable {
    array = reinterpret_cast<T*>(std::exchange(next, next + count * sizeof(T)));
  });
}

}  // namespace qip

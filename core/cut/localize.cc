#include "core/cut/localize.h"

#include <numeric>
#include <utility>
#include <vector>

namespace qip {
namespace {

// A smaller graph fits the processor's cache as it is.
constexpr size_t kSmallGraph = 8192;

// The neighbours of u are heads[first[u]] up to heads[first[u + 1]].
struct Adjacency {
  std::vector<int> first;
  std::vector<int> heads;
};

Adjacency ListNeighbours(const Conflicts& conflicts) {
  std::vector<int> first(conflicts.nodes.size() + 2);
  for (const auto [low, high] : conflicts.edges) {
    ++first[low + 2];
    ++first[high + 2];
  }
  std::partial_sum(first.begin(), first.end(), first.begin());
  std::vector<int> heads(first.back());
  for (const auto [low, high] : conflicts.edges) {
    heads[first[low + 1]++] = high;
    heads[first[high + 1]++] = low;
  }
  return {std::move(first), std::move(heads)};
}

// The new number of each node: breadth-first order within regions. One search
// along a thin graph would wait for memory at each step, so whenever the queue
// runs short another region starts to grow.
std::vector<int> Renumber(const Adjacency& graph, int size) {
  constexpr int kAhead = 16;
  const auto& [first, heads] = graph;
  std::vector<int> region(size, -1);
  std::vector<int> region_start = {0};
  std::vector<int> queue(size + 1);
  for (int at = 0, end = 0, root = 0; at < size; ++at) {
    for (; end < at + kAhead && root < size; ++root) {
      if (region[root] >= 0) continue;
      region[root] = static_cast<int>(region_start.size()) - 1;
      region_start.push_back(0);
      queue[end++] = root;
    }
    if (at + kAhead <= end) {
      __builtin_prefetch(&first[queue[at + kAhead - 1]]);
      __builtin_prefetch(heads.data() + first[queue[at + kAhead / 2]]);
    }
    const int u = queue[at];
    ++region_start[region[u] + 1];
    for (int arc = first[u]; arc < first[u + 1]; ++arc) {
      const int v = heads[arc];
      const bool fresh = region[v] < 0;
      region[v] = fresh ? region[u] : region[v];
      queue[end] = v;
      end += fresh ? 1 : 0;
    }
  }
  std::partial_sum(region_start.begin(), region_start.end(),
                   region_start.begin());
  std::vector<int>& number = region;
  for (int at = 0; at < size; ++at) {
    number[queue[at]] = region_start[region[queue[at]]]++;
  }
  return region;
}

}  // namespace

void Localize(Conflicts& conflicts) {
  if (conflicts.nodes.size() <= kSmallGraph) return;
  const int size = static_cast<int>(conflicts.nodes.size());
  const std::vector<int> number = Renumber(ListNeighbours(conflicts), size);
  std::vector<Node> nodes(size);
  for (int u = 0; u < size; ++u) nodes[number[u]] = conflicts.nodes[u];
  conflicts.nodes = std::move(nodes);
  for (Edge& edge : conflicts.edges)
    edge = {number[edge.low], number[edge.high]};
  for (auto& [low, high] : conflicts.nodes_of) {
    low = low < 0 ? low : number[low];
    high = high < 0 ? high : number[high];
  }
}

}  // namespace qip

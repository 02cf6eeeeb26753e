// The conflict graph of an instance with k = 4 or 5.
//
// A group that is free to be 2 has a low node, and one that is free to be k - 1
// a high node; a node weighs as much as its group. An edge says that the two
// cannot both have their way. Groups that no gap touches and that have the same
// range are pooled into one.

#ifndef CORE_CUT_CONFLICTS_H_
#define CORE_CUT_CONFLICTS_H_

#include <vector>

#include "core/cut/network.h"
#include "core/instance.h"

namespace qip {

// A variable's nodes, or -1.
struct NodePair {
  int low = -1;
  int high = -1;
};

struct Conflicts {
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  std::vector<NodePair> nodes_of;  // For each variable.
};

Conflicts FindConflicts(const Instance& instance);

}  // namespace qip

#endif  // CORE_CUT_CONFLICTS_H_

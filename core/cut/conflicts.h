// The conflict graph of an instance with k = 5.
//
// A group that is free to be 2 has a low node, and one that is free to be 4 a
// high node; a node weighs as much as its group. An edge says that the two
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
  // It has no flow, and only its low nodes have arcs: enough to be Split(). Its
  // nodes are their own ids, and all have one label.
  Network graph;
  std::vector<NodePair> nodes_of;  // For each variable.
};

Conflicts FindConflicts(const Instance& instance, int threads = 1);

}  // namespace qip

#endif  // CORE_CUT_CONFLICTS_H_

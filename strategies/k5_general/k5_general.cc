// Any case with k = 5: the hull of the feasible (c_2, c_4), from the nested
// minimum cuts of the conflict graph.

#include "core/cut/decomposition.h"
#include "core/strategy.h"

namespace qip {
namespace {

QIP_REGISTER_STRATEGY({
    .name = "k5-general",
    .description = "k = 5: parametric minimum cut",
    .rank = 10,
    .applies = [](const Instance& instance) { return instance.k == 5; },
    .solve = SolveByCuts,
});

}  // namespace
}  // namespace qip

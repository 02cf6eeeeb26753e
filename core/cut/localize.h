// Renumbers a large conflict graph so that neighbours are near each other in
// memory, whatever order the file gave the variables in.

#ifndef CORE_CUT_LOCALIZE_H_
#define CORE_CUT_LOCALIZE_H_

#include "core/cut/conflicts.h"

namespace qip {

// Each low node keeps the order of its edges. Leaves small graphs alone.
void Localize(Conflicts& conflicts);

}  // namespace qip

#endif  // CORE_CUT_LOCALIZE_H_

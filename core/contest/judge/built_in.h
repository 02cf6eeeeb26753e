// The tests for someone who has none.

#ifndef CORE_CONTEST_JUDGE_BUILT_IN_H_
#define CORE_CONTEST_JUDGE_BUILT_IN_H_

#include <cstdint>
#include <vector>

#include "core/contest/tests/test.h"

namespace qip {

inline constexpr uint64_t kBuiltInSeed = 1;

// The 22 test points of the newest edition. Each is made when it is opened.
std::vector<Test> BuiltInTests();

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_BUILT_IN_H_

#include "gtest/gtest.h"
#include "strategies/conformance.h"

namespace qip {
namespace {

// Against itself this checks its witnesses. Its answers are held to the
// statement's definition in core/solver_test.cc.
TEST(Exhaustive, Conforms) { ExpectConforms("exhaustive"); }

}  // namespace
}  // namespace qip

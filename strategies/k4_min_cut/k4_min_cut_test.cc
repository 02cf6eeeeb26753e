#include "gtest/gtest.h"
#include "strategies/conformance.h"

namespace qip {
namespace {

TEST(K4MinCut, Conforms) { ExpectConforms("k4-min-cut"); }

}  // namespace
}  // namespace qip

#include "gtest/gtest.h"
#include "strategies/conformance.h"

namespace qip {
namespace {

TEST(K5Unconstrained, Conforms) { ExpectConforms("k5-unconstrained"); }

}  // namespace
}  // namespace qip

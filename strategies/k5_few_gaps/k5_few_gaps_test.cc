#include "gtest/gtest.h"
#include "strategies/conformance.h"

namespace qip {
namespace {

TEST(K5FewGaps, Conforms) { ExpectConforms("k5-few-gaps"); }

}  // namespace
}  // namespace qip

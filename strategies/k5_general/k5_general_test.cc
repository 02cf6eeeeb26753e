#include "gtest/gtest.h"
#include "strategies/conformance.h"

namespace qip {
namespace {

TEST(K5General, Conforms) { ExpectConforms("k5-general"); }

}  // namespace
}  // namespace qip

#include "gtest/gtest.h"
#include "strategies/conformance.h"

namespace qip {
namespace {

TEST(K3ClosedForm, Conforms) { ExpectConforms("k3-closed-form"); }

}  // namespace
}  // namespace qip

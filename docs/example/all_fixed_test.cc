#include "gtest/gtest.h"
#include "strategies/conformance.h"

TEST(AllFixed, Conforms) { qip::ExpectConforms("all-fixed"); }

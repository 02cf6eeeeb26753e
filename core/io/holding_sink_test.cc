#include "core/io/holding_sink.h"

#include <cstddef>
#include <string>

#include "gtest/gtest.h"

namespace qip {
namespace {

TEST(HoldingSink, ReleasesMoreThanItsMemoryHoldsInOrder) {
  StringSink sink;
  HoldingSink holding(sink);
  std::string expected;
  for (char letter = 'a'; letter < 'r'; ++letter) {
    const std::string block(size_t{1} << 20, letter);
    ASSERT_TRUE(holding.Hold(block).ok());
    expected += block;
  }
  EXPECT_EQ(sink.text(), "");
  ASSERT_TRUE(holding.Write("end").ok());
  ASSERT_TRUE(holding.Write("!").ok());
  EXPECT_TRUE(sink.text() == expected + "end!");
}

}  // namespace
}  // namespace qip

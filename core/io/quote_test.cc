#include "core/io/quote.h"

#include <string>

#include "core/io/width.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

TEST(Quote, KeepsTextInAnyLanguage) {
  EXPECT_EQ(Quote("样例 é 1"), "\"样例 é 1\"");
}

TEST(Quote, EscapesWhatATerminalWouldObey) {
  EXPECT_EQ(Printable("\x1b[2J\n\x7f"), R"(\x1B[2J\x0A\x7F)");
  EXPECT_EQ(Printable("\xC2\x9B"), R"(\xC2\x9B)");          // CSI.
  EXPECT_EQ(Printable("\xE2\x80\x8F"), R"(\xE2\x80\x8F)");  // Right to left.
  EXPECT_EQ(Printable("\xC0\x9B\xED\xA0\x80\xE6"),
            R"(\xC0\x9B\xED\xA0\x80\xE6)");
}

TEST(Quote, Shortens) {
  EXPECT_EQ(Quote(std::string(1000, 'a')),
            "\"" + std::string(40, 'a') + "...\"");
}

TEST(DisplayWidth, CountsColumnsAndNotBytes) {
  EXPECT_EQ(DisplayWidth("大样例1（新）"), 13);
  EXPECT_EQ(DisplayWidth("тест e\u0301"), 6);
  EXPECT_EQ(DisplayWidth("\u1112\u1161\u11AB"), DisplayWidth("한"));
  EXPECT_EQ(PadRight("样例", 6), "样例  ");
  EXPECT_EQ(PadRight("样例", 3), "样例");
}

}  // namespace
}  // namespace qip

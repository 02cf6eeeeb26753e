#include "core/io/source.h"

#include <unistd.h>

#include <string>

#include "core/io/output_file.h"
#include "gmock/gmock.h"

namespace qip {
namespace {

TEST(Source, ReportsAFileThatShrinksWhileItIsRead) {
  const std::string path = testing::TempDir() + "/shrinking";
  ASSERT_TRUE(WriteFile(path, std::string(1000, '1')).ok());
  const auto source = OpenSource(path);
  ASSERT_TRUE(source.ok());
  char buffer[100];
  ASSERT_TRUE((*source)->Read(buffer, sizeof buffer).ok());
  ASSERT_EQ(truncate(path.c_str(), 500), 0);
  EXPECT_THAT(ReadAll(**source).status().ToString(),
              testing::HasSubstr("shrank"));
}

}  // namespace
}  // namespace qip

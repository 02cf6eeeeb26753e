#include "core/io/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstddef>
#include <initializer_list>
#include <string>
#include <thread>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/io/source.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

// A path of this test's own, with nothing at it.
std::string Fresh(absl::string_view suffix = "") {
  std::string path = absl::StrCat(
      testing::TempDir(), "/",
      testing::UnitTest::GetInstance()->current_test_info()->name(), suffix);
  unlink(path.c_str());
  return path;
}

std::string Text(const std::string& path) {
  return ReadAll(*OpenSource(path).value()).value();
}

TEST(OpenOutput, KeepsWhatAnAppendingDescriptorWasAddingTo) {
  const std::string log = Fresh();
  const std::string link = Fresh("-link");
  ASSERT_TRUE(WriteFile(log, "kept ").ok());
  const Descriptor opened(open(log.c_str(), O_WRONLY | O_APPEND));
  const Descriptor high(fcntl(opened.get(), F_DUPFD, 77));
  const std::string named = absl::StrCat("/dev/fd/", high.get());
  ASSERT_EQ(symlink(named.c_str(), link.c_str()), 0);
  ASSERT_TRUE(WriteFile(named, "1").ok());
  ASSERT_TRUE(WriteFile(link, "2").ok());
  ASSERT_TRUE(WriteFile(log, "3").ok());
  EXPECT_EQ(Text(log), "kept 123");
}

TEST(OpenOutput, SharesThePlaceOfADescriptorThatItNames) {
  const std::string path = Fresh();
  const Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT, 0600));
  ASSERT_EQ(write(file.get(), "a", 1), 1);
  ASSERT_TRUE(WriteFile(absl::StrCat("/proc/self/fd/", file.get()), "b").ok());
  ASSERT_EQ(write(file.get(), "c", 1), 1);
  EXPECT_EQ(Text(path), "abc");
}

TEST(OpenOutput, ChangesBothNamesOfAFileAndOnlyOnCommit) {
  const std::string one = Fresh();
  const std::string two = Fresh("-2");
  ASSERT_TRUE(WriteFile(one, "old and long").ok());
  ASSERT_EQ(link(one.c_str(), two.c_str()), 0);
  ASSERT_TRUE(OpenOutput(one).value()->Write("dropped").ok());
  EXPECT_EQ(Text(two), "old and long");
  for (const char* text : {"new", "", "longer than ever before"}) {
    ASSERT_TRUE(WriteFile(one, text).ok());
    EXPECT_EQ(Text(two), text);
  }
}

TEST(OpenOutput, KeepsTheOwnerAndTheMode) {
  const std::string path = Fresh();
  ASSERT_TRUE(WriteFile(path, "old").ok());
  ASSERT_EQ(chmod(path.c_str(), 0640), 0);
  // Only root can give a file away.
  const uid_t owner = chown(path.c_str(), 1234, 1234) == 0 ? 1234 : geteuid();
  ASSERT_TRUE(WriteFile(path, "new").ok());
  struct stat about = {};
  ASSERT_EQ(stat(path.c_str(), &about), 0);
  EXPECT_EQ(about.st_uid, owner);
  EXPECT_EQ(about.st_mode & 0777, 0640);
  EXPECT_EQ(Text(path), "new");
}

TEST(SameOutput, KnowsAFileUnderAnyNameBeforeItIsMade) {
  const std::string path = Fresh();
  const std::string link = Fresh("-link");
  ASSERT_EQ(symlink(path.c_str(), link.c_str()), 0);
  for (int made = 0; made < 2; ++made) {
    EXPECT_TRUE(SameOutput(path, link));
    EXPECT_FALSE(SameOutput(path, path + "2"));
    ASSERT_TRUE(WriteFile(path, "").ok());
  }
  EXPECT_FALSE(SameOutput("/dev/null", "/dev/null"));
}

TEST(OpenOutput, WaitsForTheReaderOfANamedPipeButNotForEver) {
  const std::string pipe = Fresh();
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  EXPECT_EQ(OpenOutput(pipe).status().message(),
            pipe + ": cannot write: nobody is reading this named pipe");
  EXPECT_EQ(OpenOutput(pipe, Inputs({pipe})).status().message(),
            pipe + ": is an input, and will not be replaced");

  const std::string text(size_t{3} << 20, 'a');
  std::thread reader([&] {
    usleep(50'000);
    EXPECT_TRUE(Text(pipe) == text);
  });
  EXPECT_TRUE(WriteFile(pipe, text).ok());
  reader.join();
}

}  // namespace
}  // namespace qip

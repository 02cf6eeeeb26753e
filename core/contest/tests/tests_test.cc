#include <minizip/zip.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "core/contest/tests/find.h"
#include "core/contest/tests/keeping_folder.h"
#include "core/contest/tests/naming.h"
#include "core/contest/tests/packages.h"
#include "core/contest/tests/zip.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "re2/re2.h"

namespace qip {
namespace {

namespace fs = std::filesystem;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using Strings = std::vector<std::string>;

constexpr char kInput[] = "0 1\n3 1 0 1\n1 3\n7\n";

void Put(const fs::path& path, const std::string& text = kInput) {
  if (path.has_parent_path()) fs::create_directories(path.parent_path());
  std::ofstream(path) << text;
}

// The bytes, or the message of what went wrong.
std::string Read(const TestFile& file) {
  const auto source = file.open();
  const auto text = source.ok() ? ReadAll(**source) : source.status();
  return text.ok() ? *text : std::string(text.status().message());
}

void PutZip(const std::string& path, const Strings& names,
            const std::string& text = kInput, int method = Z_DEFLATED) {
  zipFile zip = zipOpen(path.c_str(), APPEND_STATUS_CREATE);
  for (const std::string& name : names) {
    zipOpenNewFileInZip(zip, name.c_str(), nullptr, nullptr, 0, nullptr, 0,
                        nullptr, method, 1);
    zipWriteInFileInZip(zip, text.data(), text.size());
  }
  zipClose(zip, nullptr);
}

// Overwrites bytes of a file, `offset` after the last `landmark` in it.
void Patch(const std::string& path, const std::string& landmark, size_t offset,
           const std::string& bytes) {
  std::string text = Read(DiskFile(path));
  Put(path, text.replace(text.rfind(landmark) + offset, bytes.size(), bytes));
}
constexpr char kDirectoryEntry[] = "PK\1\2";

class Tests : public ::testing::Test {
 protected:
  void SetUp() override {
    std::string folder = ::testing::TempDir() + "/XXXXXX";
    ASSERT_NE(mkdtemp(folder.data()), nullptr);
    fs::current_path(folder);
  }

  // "NAME", or "NAME ANSWERS", for each test.
  Strings Find(const Strings& paths) {
    auto found = FindTests(paths, Wanted::kInputsAndAnswers);
    if (!found.ok()) return {std::string(found.status().message())};
    tests_ = std::move(found->tests);
    notes_ = std::move(found->notes);
    Strings rows;
    for (const qip::Test& test : tests_) {
      rows.push_back(test.name +
                     (test.answers ? " " + test.answers->path : ""));
    }
    return rows;
  }

  std::vector<qip::Test> tests_;
  Strings notes_;
};

TEST_F(Tests, KnowsEachNaming) {
  const struct {
    std::string input, answers, name;
  } namings[] = {
      {"qip1.in", "qip1.ans", "qip1"},
      {"a.b.in", "a.b.out", "a.b"},
      {"QIP1.IN", "qip1.Ans", "QIP1"},
      {"in.in", "in.ans", "in"},
      {"1.in.txt", "1.out.txt", "1"},
      {"qip.in.3", "qip.out.3", "qip.3"},
      {"input1.txt", "output1.txt", "input1"},
      {"input_01.txt", "answer_01.txt", "input_01"},
      {"input/input0.txt", "output/output0.txt", "input0"},
      {"in/big.txt", "out/big.txt", "big"},
      {"input/7.in", "output/7.out", "7"},
      {"tests/01", "tests/01.a", "01"},
      {"\x81\\.in", "\x81\\.ans", "\\x81\\"},
      {"\xB2\xE2.in", "\xB2\xE2.ans", "\\xB2\\xE2"},
  };
  for (const auto& [input, answers, name] : namings) {
    fs::remove_all("t");
    Put("t/" + input);
    Put("t/" + answers, "1\n");
    EXPECT_THAT(Find({"t"}), ElementsAre(absl::StrCat(name, " t/", answers)));
    EXPECT_THAT(notes_, IsEmpty()) << input;
    PutZip("t.zip", {answers, input}, "1\n");
    EXPECT_THAT(Find({"t.zip"}),
                ElementsAre(absl::StrCat(name, " t.zip/", answers)));
  }
}

TEST_F(Tests, FindsTheAnswersOfALoneFileOnlyIfAsked) {
  for (const char* path :
       {"a.in", "a.ANS", "big.txt", "big.out", "01", "01.a"}) {
    Put(path);
  }
  EXPECT_THAT(Find({"big.txt", "a.in", "01", "-", "absent.in"}),
              ElementsAre("big big.out", "a a.ANS", "01 01.a", "-", "absent"));
  EXPECT_FALSE(FindTests({"a.in"}, Wanted::kInputs)->tests[0].answers);
}

TEST_F(Tests, SearchesToAnyDepthInNaturalOrder) {
  for (const char* path : {"s10/1.in", "s2/10.in", "s2/9.in", "s2/deep/1.in",
                           "a.in", "A.in", "a.ans", "A.ans", "a.out", "._a.in",
                           "__MACOSX/a.in", ".git/a.in", "x.~1~/a.in"}) {
    Put(fs::path("t/wrapper") / path);
  }
  EXPECT_THAT(Find({"t/"}),
              ElementsAre("A t/wrapper/A.ans", "a t/wrapper/a.ans", "s2/9",
                          "s2/10", "s2/deep/1", "s10/1"));
  EXPECT_EQ(tests_[2].stem, "s2/9");
  EXPECT_THAT(notes_, IsEmpty());
}

TEST_F(Tests, NamesAreUnique) {
  for (const char* path : {"a/1.in", "a/2.in", "b/1.in"}) Put(path);
  EXPECT_THAT(Find({"a", "b", "b/1.in"}),
              ElementsAre("a/1", "2", "b/1", "b/1 (2)"));
}

TEST_F(Tests, FollowsLinksButNotRoundOrUp) {
  for (const char* path : {"t/sub/1.in", "far/2.in", "beside/3.in"}) Put(path);
  fs::create_symlink("..", "t/sub/loop");
  fs::create_symlink("..", "t/up");
  fs::create_symlink("sub", "t/again");
  fs::create_symlink("../far", "t/linked");
  fs::create_symlink("self.in", "t/self.in");
  EXPECT_THAT(Find({"t"}), ElementsAre("linked/2", "self", "sub/1"));
  EXPECT_THAT(Read(tests_[1].input), HasSubstr("t/self.in: cannot open"));
}

TEST_F(Tests, TellsWhatItLeavesOut) {
  Put("t/1.in");
  Put("t/2.ans", "1\n");
  Put("t/3.dat");
  Put("t/more.tar.gz", "");
  Put("t/a.out", "\177ELF");
  Put("t/769", "\177ELF");
  ASSERT_EQ(mkfifo("t/pipe", 0600), 0);
  EXPECT_THAT(Find({"t"}), ElementsAre("1"));
  EXPECT_THAT(notes_, ElementsAre("t/2.ans: left out: answers with no input",
                                  HasSubstr("t/more.tar.gz: left out"),
                                  HasSubstr("t/3.dat: left out")));
  fs::remove("t/1.in");
  EXPECT_THAT(Find({"t"}), ElementsAre(HasSubstr("t/2.ans: left out")));
}

TEST_F(Tests, ALockedFolderIsATestThatFails) {
  if (geteuid() == 0) GTEST_SKIP() << "nothing is locked to root";
  Put("t/1.in");
  Put("t/locked/2.in");
  chmod("t/locked", 0);
  EXPECT_THAT(Find({"t"}), ElementsAre("1", "locked"));
  EXPECT_THAT(Read(tests_[1].input), HasSubstr("t/locked: cannot list"));
  chmod("t/locked", 0700);
}

TEST_F(Tests, ReadsAZipAgainAndAgain) {
  std::string text;
  for (int i = 0; i < 50'000; ++i) absl::StrAppend(&text, i, "\n");
  for (const int method : {0, Z_DEFLATED}) {
    for (const std::string& bytes : {text, std::string()}) {
      PutZip("download", {"d/", "d/1.in", "__MACOSX/d/._1.in"}, bytes, method);
      ASSERT_THAT(Find({"download"}), ElementsAre("1"));
      EXPECT_EQ(Read(tests_[0].input), bytes);
      EXPECT_EQ(Read(tests_[0].input), bytes);
    }
  }
}

TEST_F(Tests, TakesASizeFromTheZip64Field) {
  using std::string_literals::operator""s;
  // A field of another kind, then one that says 18 bytes.
  const std::string fields = "ab\1\0x\1\0\10\0\22\0\0\0\0\0\0\0"s;
  zipFile zip = zipOpen("t.zip", APPEND_STATUS_CREATE);
  zipOpenNewFileInZip(zip, "1.in", nullptr, nullptr, 0, fields.data(),
                      fields.size(), nullptr, Z_DEFLATED, 1);
  zipWriteInFileInZip(zip, kInput, 18);
  zipClose(zip, nullptr);
  Patch("t.zip", kDirectoryEntry, 24, "\xFF\xFF\xFF\xFF");
  Patch("t.zip", "PK\3\4", 22, "\xFF\xFF\xFF\xFF");
  ASSERT_THAT(Find({"t.zip"}), ElementsAre("1"));
  EXPECT_EQ(Read(tests_[0].input), kInput);
}

TEST_F(Tests, NoNameInAZipLeadsAnywhere) {
  PutZip("t.zip", {"../../a.in", "/tmp/b.in", "c\\..\\d.in", "./e//f.in"});
  EXPECT_THAT(Find({"t.zip"}), ElementsAre("a", "c/d", "e/f", "tmp/b"));
  Strings stems;
  for (const qip::Test& test : tests_) stems.push_back(test.stem);
  EXPECT_THAT(stems, ElementsAre("a", "c_d", "e_f", "tmp_b"));
}

TEST_F(Tests, ReadsAZipInAFolderUnlessItIsUnpackedThere) {
  Put("t/init.yml", "archive: data.zip\n");
  PutZip("t/data.zip", {"1.in", "2.in"});
  EXPECT_THAT(Find({"t"}), ElementsAre("1", "2"));
  Put("t/1.in");
  Put("t/2.in", "other");
  EXPECT_THAT(Find({"t"}), ElementsAre("1", "2", "data.zip/1", "data.zip/2"));
  Put("t/2.in");
  EXPECT_THAT(Find({"t"}), ElementsAre("1", "2"));
  EXPECT_THAT(notes_, ElementsAre(HasSubstr("t/data.zip: left out")));
}

TEST_F(Tests, WhatIsWrongWithAZipIsSaid) {
  const struct {
    std::string landmark;
    size_t offset;
    std::string bytes, message;
  } damages[] = {
      {kDirectoryEntry, 8, "\1", "t.zip/1.in: is encrypted"},
      {kDirectoryEntry, 10, "\16", "t.zip/1.in: is packed by method 14"},
      {kDirectoryEntry, 24, "\1\1\1\177", "more than the limit of 1024 MB"},
      {kDirectoryEntry, 24, "\1", "t.zip/1.in: the zip is damaged"},
      {kInput, 0, "9", "t.zip/1.in: the zip is damaged"},
      {"PK\5\6", 0, "xx", "t.zip: the zip is cut short"},
      {"PK\5\6", 8, "\1\177\1\177", "and the limit is 10000"},
  };
  for (const auto& [landmark, offset, bytes, message] : damages) {
    PutZip("t.zip", {"1.in"}, kInput, 0);
    Patch("t.zip", landmark, offset, bytes);
    ASSERT_EQ(Find({"t.zip"}).size(), 1);
    EXPECT_THAT(Read(tests_[0].input), HasSubstr(message));
  }
  PutZip("t.zip", {"1.in", "more.zip"});
  ASSERT_THAT(Find({"t.zip"}), ElementsAre("1", "more.zip"));
  EXPECT_THAT(Read(tests_[1].input), HasSubstr("a zip in a zip"));
}

TEST_F(Tests, EveryPackageReadsBackWithEachPointOnce) {
  ASSERT_EQ(JudgeNames().size(), 7);
  for (const std::string& judge : JudgeNames()) {
    Package package = PackageFor(judge);
    if (!package.sample_stem.empty()) {
      package.stems.push_back(package.sample_stem);
    }
    KeepingFolder folder(judge, nullptr);
    for (const std::string& stem : package.stems) {
      package.files[stem + ".in"] = package.files[stem + ".ans"] = kInput;
    }
    for (const auto& [path, text] : package.files) {
      ASSERT_TRUE(folder.Write(path, text).ok());
    }
    ASSERT_EQ(Find({judge}).size(), package.stems.size()) << judge;
    EXPECT_THAT(notes_, IsEmpty());
    int last = 0;
    for (const qip::Test& test : tests_) {
      EXPECT_TRUE(test.answers);
      if (const TestPoint* point = PointNamed(test.name)) {
        EXPECT_EQ(point->number, ++last);
      }
    }
    EXPECT_EQ(last, 22) << judge;
  }
}

TEST_F(Tests, AKeepingFolderLosesNothing) {
  const auto write = [&](const std::string& text) {
    KeepingFolder folder(
        "t", [&](absl::string_view note) { notes_.emplace_back(note); });
    EXPECT_TRUE(folder.Write("sub/1.in", text).ok());
    EXPECT_EQ(Read(DiskFile("t/sub/1.in")), text);
  };
  Put("t/sub/1.in", "official");
  write("made");
  write("made");
  Put("t/sub/1.in", "edit");
  write("made");
  EXPECT_EQ(Read(DiskFile("t/replaced.~1~/sub/1.in")), "official");
  EXPECT_EQ(Read(DiskFile("t/replaced.~2~/sub/1.in")), "edit");
  EXPECT_THAT(notes_, ElementsAre(HasSubstr("t/replaced.~1~"),
                                  HasSubstr("t/replaced.~2~")));
  write("made anew");
  const bool has_attributes = setxattr("t", "user.probe", "1", 1, 0) == 0;
  EXPECT_EQ(fs::exists("t/replaced.~3~"), !has_attributes);
  EXPECT_THAT(Find({"t"}), ElementsAre("1"));
}

TEST(Packages, HaveTheContestsScoresAndLimits) {
  const struct {
    std::string judge, score, limits;
  } judges[] = {
      {"luogu", " score: ", "  timeLimit: 2000\n  memoryLimit: 1048576\n"},
      {"uoj", R"(point_score_\d+ )", "time_limit 2\nmemory_limit 1024\n"},
      {"hydro", " score: ", "time: 2s\nmemory: 1024m\n"},
      {"dmoj", " points: ", "2 s and 1048576 KB"},
      {"lemon", R"("fullScore": )",
       R"("timeLimit": 2000, "memoryLimit": 1024,)"},
      {"syzoj", " score: ", "2 s and 1024 MiB"},
      {"kattis", "accept_score: ", "  memory: 1024\n"},
  };
  for (const auto& [judge, score, limits] : judges) {
    std::string all;
    for (const auto& [path, text] : PackageFor(judge).files) all += text;
    EXPECT_THAT(all, HasSubstr(limits));
    EXPECT_THAT(all, Not(HasSubstr("$")));
    const RE2 pattern(score + "([1-9])\\b");
    re2::StringPiece rest(all);
    std::string scores;
    for (std::string one; RE2::FindAndConsume(&rest, pattern, &one);) {
      scores += one;
    }
    EXPECT_EQ(scores, "4646544665345344455544") << judge;
  }
}

TEST(Naming, NumbersOrderByValue) {
  const Strings sorted = {"",   "0",  "01",  "1",
                          "1a", "2",  "10",  "99999999999999999999",
                          "a",  "a2", "a2b", "a10"};
  for (size_t i = 0; i < sorted.size(); ++i) {
    for (size_t j = 0; j < sorted.size(); ++j) {
      EXPECT_EQ(NaturalLess(sorted[i], sorted[j]), i < j) << i << " " << j;
    }
  }
}

TEST(Naming, OnlySomeNamesStandForAPoint) {
  for (const char* name : {"qip7", "QIP07", "007", "input7", "secret/qip7"}) {
    EXPECT_EQ(PointNamed(name), &kTestPoints[6]) << name;
  }
  for (const char* name : {"qip23", "0", "ex_qip1", "sample/1", "qip7 (2)"}) {
    EXPECT_EQ(PointNamed(name), nullptr) << name;
  }
}

}  // namespace
}  // namespace qip

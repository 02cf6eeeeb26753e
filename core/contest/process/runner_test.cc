#include "core/contest/process/runner.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/contest/process/files.h"
#include "core/contest/process/shell.h"
#include "gtest/gtest.h"

namespace qip {
namespace {

namespace fs = std::filesystem;

constexpr Limits kAmple = {.seconds = 100,
                           .memory_bytes = 1 << 30,
                           .stack_bytes = 8 << 20,
                           .file_bytes = 1 << 20};

// Works in HOME/user, where HOME is a fresh folder.
class RunnerTest : public testing::Test {
 protected:
  RunnerTest() {
    home_ = mkdtemp(home_.data());
    fs::create_directory(home_ + "/user");
    fs::current_path(home_ + "/user");
  }
  ~RunnerTest() override { Remove(home_); }

  static void Put(const fs::path& path, const std::string& text,
                  int mode = 0644) {
    fs::create_directories(fs::absolute(path).parent_path());
    std::ofstream(path) << text;
    fs::permissions(path, static_cast<fs::perms>(mode));
  }

  absl::StatusOr<Runner::Result> Start(const std::vector<std::string>& words,
                                       const Limits& limits = kAmple) {
    if (!runner_) runner_ = Runner::Create().value();
    const auto command = Locate(words);
    if (!command.ok()) return command.status();
    return runner_->Run(*command, "given\n", limits);
  }

  Runner::Result Shell(const std::string& script,
                       const Limits& limits = kAmple) {
    return Start({"sh", "-c", script}, limits).value();
  }

  std::string Output(const std::string& script) {
    return StartOf(Shell(script).output);
  }

  std::string home_ = testing::TempDir() + "/home-XXXXXX";
  std::unique_ptr<Runner> runner_;
};

TEST_F(RunnerTest, InputAndOutputGoEitherWay) {
  EXPECT_EQ(Output("echo spoilt > qip.in; cat"), "given\n");
  EXPECT_EQ(Output("echo ignored; cat qip.in > qip.out"), "given\n");
  EXPECT_EQ(Output("touch qip.out; echo counts"), "counts\n");
}

TEST_F(RunnerTest, RelativeNamesMeanWhatTheyDoHere) {
  Put("file", "1"), Put("sub/file", "2"), Put("../above", "3");
  Put(".hidden", "4"), fs::create_symlink("../above", "link");
  Put("large", "5"), fs::resize_file("large", 100 << 20);
  EXPECT_EQ(Output("cat file sub/file ../above .hidden link ../user/file;"
                   "head -c 1 large"),
            "1234315");
}

TEST_F(RunnerTest, NothingWrittenReachesTheUserOrTheNextRun) {
  const std::vector<std::string> names = {"qip.in", "qip.out", "log", "sub/a"};
  for (const std::string& name : names) Put(name, "mine");
  Put("gone", "mine");
  const auto run = Shell(
      "for f in qip.in qip.out log new sub/a sub/b; do echo same > $f; done;"
      "rm gone; chmod 0 sub .");
  EXPECT_EQ(run.strays, (std::vector<std::string>{"log", "new"}));
  for (const std::string& name : names) EXPECT_EQ(StartOf(name), "mine");
  EXPECT_EQ(NamesIn(".").size(), 5);
  EXPECT_EQ(NamesIn("sub").size(), 1);
  EXPECT_EQ(Output("echo * sub/*; cat log gone sub/a"),
            "gone log qip.in sub sub/a\nmineminemine");
}

TEST_F(RunnerTest, TheScratchFolderMayLieInThisOne) {
  fs::create_directory("tmp");
  setenv("TMPDIR", "tmp", 1);
  EXPECT_EQ(Output("cat qip.in"), "given\n");
  unsetenv("TMPDIR");
  runner_.reset();
  EXPECT_TRUE(fs::is_empty("tmp"));
}

TEST_F(RunnerTest, ErrorsKeepTheirEndsAndNameRealPaths) {
  const std::string errors =
      Shell("{ echo first; head -c 300000 /dev/zero; pwd; } >&2").errors;
  EXPECT_TRUE(errors.starts_with("first\n"));
  EXPECT_TRUE(errors.ends_with('\0' + fs::current_path().string() + "\n"));
}

TEST_F(RunnerTest, TracingChangesNoOutcome) {
  Limits limits = kAmple;
  limits.probe = Probe::kRefusals;
  const auto run = Shell("cat | cat; kill -TERM $$", limits);
  EXPECT_EQ(StartOf(run.output), "given\n");
  EXPECT_EQ(WTERMSIG(run.execution.wait_status), SIGTERM);
  EXPECT_FALSE(run.execution.refused_memory);
}

TEST_F(RunnerTest, SaysWhyAProgramCannotRun) {
  using std::string_literals::operator""s;
  Put("crlf", "#!/bin/sh\r\ntrue\r\n", 0755);
  Put("env-crlf", "#!/usr/bin/env sh\r\ntrue\r\n", 0755);
  Put("marked", "\xEF\xBB\xBF#!/bin/sh\n", 0755);
  Put("orphan", "#! /no/python2 -u\n", 0755);
  Put("env-orphan", "#!/usr/bin/env pypy0\n", 0755);
  Put("a.exe", "MZ\x90\0"s, 0755), Put("b.exe", "MZ\x90\0"s);
  Put("mac", "\xCF\xFA\xED\xFE\0"s, 0755), Put("elf", "\177ELF\0"s, 0755);
  Put("mine.py", "print(1)\n"), Put("folder/file", "");
  for (const auto& [name, cause] :
       std::vector<std::pair<std::string, std::string>>{
           {"crlf", "CRLF"},
           {"env-crlf", "CRLF"},
           {"marked", "byte-order mark"},
           {"orphan", "asks for /no/python2"},
           {"env-orphan", "asks for pypy0"},
           {"a.exe", "Windows"},
           {"b.exe", "Windows"},
           {"mac", "macOS"},
           {"elf", "another system"},
           {"mine.py", "interpreter"},
           {"folder", "a folder"},
           {"missing", "not found"},
           {"sh mine.sh", "separate words"}}) {
    const absl::Status status = Start({"./" + name}).status();
    EXPECT_TRUE(absl::IsFailedPrecondition(status)) << name;
    EXPECT_NE(status.message().find(cause), std::string::npos) << status;
  }
}

TEST_F(RunnerTest, AScriptThatStartsIsLeftToFail) {
  Put("bare", "exit 127\n", 0755), Put("full", "#!/bin/sh\nexit 127\n", 0755);
  for (const char* name : {"bare", "./full"})
    EXPECT_EQ(WEXITSTATUS(Start({name}).value().execution.wait_status), 127);
}

TEST_F(RunnerTest, AShellReadsBackWhatWeQuote) {
  const std::string line = ShellLine(
      {"printf", "[%s]", "", "a b", "it's", "$(x)*", "大", "\\n'\n\033f\xff"});
  EXPECT_EQ(line.find_first_of("\n\x1b\xff"), std::string::npos);
  EXPECT_EQ(StartOf(Start({"bash", "-c", line}).value().output),
            "[][a b][it's][$(x)*][大][\\n'\n\033f\xff]");
}

}  // namespace
}  // namespace qip

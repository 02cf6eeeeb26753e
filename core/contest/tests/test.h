// A test, wherever its files lie: on the disk, in a zip or in memory.

#ifndef CORE_CONTEST_TESTS_TEST_H_
#define CORE_CONTEST_TESTS_TEST_H_

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "core/io/source.h"

namespace qip {

struct TestFile {
  // As the user would write it, in any bytes: "data.zip/qip1.in".
  std::string path;

  // What on the disk holds it: the same path, or that of its zip.
  std::string holder;

  // Reads it from the start. May be called again, and from any thread; only a
  // pipe gives its bytes but once. An error names the file.
  std::function<absl::StatusOr<std::unique_ptr<Source>>()> open;
};

// The file at `path`, or standard input for "-". Nothing is opened yet.
inline TestFile DiskFile(const std::string& path) {
  return {path, path, [path] { return OpenSource(path); }};
}

struct Test {
  // Printable, and unique among the tests found together: "subtask2/qip1".
  std::string name;

  // What to call a file that is written for it, short of an extension: a
  // relative path that stays below any folder it is put in. That of a test in a
  // zip has no folders at all. Two tests may share it.
  std::string stem;

  TestFile input;
  std::optional<TestFile> answers;
};

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_TEST_H_

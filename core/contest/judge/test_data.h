// A test that we have solved ourselves, and that cannot wrong a right program.

#ifndef CORE_CONTEST_JUDGE_TEST_DATA_H_
#define CORE_CONTEST_JUDGE_TEST_DATA_H_

#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "core/contest/tests/test.h"

namespace qip {

struct TestData {
  // Laid out as in the contest. A program with scanf cannot be expected to read
  // all that we can: a byte-order mark, UTF-16, a title.
  std::string input;
  bool tidied = false;  // Whether the file is laid out otherwise.

  std::optional<std::string> answers;

  // Why the input is not fair, if it is not: see referee.h.
  std::optional<std::string> broken_rule;
};

// Reads a test into memory. An error names the file at fault, and the cause.
absl::StatusOr<TestData> ReadAndCheck(const Test& test);

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_TEST_DATA_H_

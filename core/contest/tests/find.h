// From the files, folders and zips that a user names to the tests in them.
//
// No test is passed over in silence. What may hold tests but cannot be read (a
// locked folder, a damaged zip, a zip in a zip) is itself a test, whose input
// fails to open with the reason. What is left out on purpose gets a note.

#ifndef CORE_CONTEST_TESTS_FIND_H_
#define CORE_CONTEST_TESTS_FIND_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "core/contest/tests/test.h"

namespace qip {

struct FoundTests {
  std::vector<Test> tests;         // By argument, then in natural order.
  std::vector<std::string> notes;  // Printable lines.
};

// Whether to look for the answers of an input that is named by itself. That
// takes longer than solving a small file.
enum class Wanted { kInputs, kInputsAndAnswers };

// A file is one test, whatever it is called; "-" is standard input. A folder or
// a zip is searched to any depth for the names in naming.h, and so is a zip in
// a folder. Fails if one of them holds no test at all.
absl::StatusOr<FoundTests> FindTests(absl::Span<const std::string> paths,
                                     Wanted wanted);

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_FIND_H_

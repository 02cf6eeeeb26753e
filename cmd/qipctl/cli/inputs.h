// From the INPUT arguments to tests, and through them one by one.

#ifndef CMD_QIPCTL_CLI_INPUTS_H_
#define CMD_QIPCTL_CLI_INPUTS_H_

#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "cmd/qipctl/cli/command.h"
#include "core/contest/tests/find.h"
#include "core/contest/tests/test.h"
#include "core/io/output_file.h"
#include "core/io/source.h"

namespace qip {

// FindTests, with its notes said. No arguments mean standard input.
absl::StatusOr<std::vector<Test>> ListTests(
    absl::Span<const std::string> arguments, Wanted wanted = Wanted::kInputs);

// What on the disk holds the inputs of `tests`, and so must not be written.
Inputs InputsOf(absl::Span<const Test> tests);

// Opens each input and calls `visit`. An error is reported, makes the result
// kTrouble, and does not stop the rest; else the result is the worst one.
Exit ForEachTest(
    absl::Span<const Test> tests,
    absl::FunctionRef<absl::StatusOr<Exit>(const Test&, Source& input)> visit);

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_INPUTS_H_

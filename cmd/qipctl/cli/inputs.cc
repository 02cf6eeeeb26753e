#include "cmd/qipctl/cli/inputs.h"

#include <unistd.h>

#include <algorithm>
#include <utility>

#include "absl/status/status.h"
#include "cmd/qipctl/cli/console.h"
#include "core/io/status.h"

namespace qip {

absl::StatusOr<std::vector<Test>> ListTests(
    absl::Span<const std::string> arguments, Wanted wanted) {
  if (arguments.empty()) return ListTests({"-"}, wanted);
  QIP_ASSIGN_OR_RETURN(FoundTests found, FindTests(arguments, wanted));
  for (const std::string& note : found.notes) Say(note);
  return std::move(found.tests);
}

Inputs InputsOf(absl::Span<const Test> tests) {
  std::vector<std::string> paths;
  for (const Test& test : tests) paths.push_back(test.input.holder);
  return Inputs(paths);
}

Exit ForEachTest(
    absl::Span<const Test> tests,
    absl::FunctionRef<absl::StatusOr<Exit>(const Test&, Source& input)> visit) {
  Exit worst = Exit::kDone;
  for (const Test& test : tests) {
    if (test.input.path == "-" && isatty(STDIN_FILENO) != 0) {
      Say("reading from the terminal; end the input with Ctrl-D");
    }
    const auto input = test.input.open();
    const absl::StatusOr<Exit> result =
        input.ok() ? visit(test, **input) : input.status();
    if (!result.ok()) Report(result.status());
    worst = std::max(worst, result.value_or(Exit::kTrouble));
    if (absl::IsCancelled(result.status())) break;
  }
  return worst;
}

}  // namespace qip

#include "cmd/qipctl/cli/inputs.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <tuple>

#include "absl/strings/ascii.h"
#include "cmd/qipctl/cli/console.h"
#include "core/contest/tests/naming.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "re2/re2.h"

namespace qip {
namespace {

namespace fs = std::filesystem;

absl::StatusOr<std::vector<std::string>> ListFolder(const fs::path& folder,
                                                    bool may_descend) {
  static constinit LazyRE2 junk = {R"((?s)\..*|__MACOSX)", RE2::Latin1};
  static constinit LazyRE2 input = {R"((?si).+\.in)", RE2::Latin1};
  std::vector<std::string> tests;
  std::vector<std::string> folders;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    const std::string name = entry->path().filename();
    if (RE2::FullMatch(name, *junk)) continue;
    if (IsFolder(entry->path())) {
      folders.push_back(entry->path());
    } else if (RE2::FullMatch(name, *input)) {
      tests.push_back(entry->path());
    }
  }
  const std::string name = Printable(folder.string());
  if (error) return Error(name, ": cannot list: ", error.message());
  if (tests.empty() && folders.size() == 1 && may_descend) {
    if (auto inner = ListFolder(folders[0], false); inner.ok()) return inner;
  }
  if (tests.empty()) return Error(name, ": the folder has no NAME.in files");
  std::ranges::sort(tests, NaturalLess);
  return tests;
}

}  // namespace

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

std::string TestName(const std::string& path) { return fs::path(path).stem(); }

absl::StatusOr<std::vector<std::string>> ListInputs(
    absl::Span<const std::string> arguments) {
  if (arguments.empty()) return std::vector<std::string>{"-"};
  std::vector<std::string> inputs;
  for (const std::string& argument : arguments) {
    if (!IsFolder(argument)) {
      inputs.push_back(argument);
      continue;
    }
    QIP_ASSIGN_OR_RETURN(const auto tests, ListFolder(argument, true));
    inputs.insert(inputs.end(), tests.begin(), tests.end());
  }
  return inputs;
}

Exit ForEachInput(
    absl::Span<const std::string> inputs,
    absl::FunctionRef<absl::StatusOr<Exit>(const std::string& path, Source&)>
        visit) {
  Exit worst = Exit::kDone;
  for (const std::string& path : inputs) {
    if (path == "-" && isatty(STDIN_FILENO) != 0) {
      Say("reading from the terminal; end the input with Ctrl-D");
    }
    const auto source = OpenSource(path);
    const absl::StatusOr<Exit> result =
        source.ok() ? visit(path, **source) : source.status();
    if (!result.ok()) Report(result.status());
    worst = std::max(worst, result.value_or(Exit::kTrouble));
    if (absl::IsCancelled(result.status())) break;
  }
  return worst;
}

}  // namespace qip

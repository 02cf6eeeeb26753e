#include "cmd/qipctl/cli/help.h"

#include <cstddef>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"

namespace qip {

std::string Wrap(absl::string_view text, size_t indent) {
  std::string wrapped;
  size_t column = indent;
  for (const absl::string_view word : absl::StrSplit(text, ' ')) {
    if (column > indent) {
      const bool fits = column + 1 + word.size() <= 80;
      wrapped += fits ? " " : "\n" + std::string(indent, ' ');
      column = fits ? column + 1 : indent;
    }
    absl::StrAppend(&wrapped, word);
    column += word.size();
  }
  return wrapped;
}

std::vector<std::string> Invocations(const Command& command,
                                     absl::string_view lines) {
  std::vector<std::string> invocations;
  for (const absl::string_view line : absl::StrSplit(lines, '\n')) {
    invocations.push_back(
        absl::StrCat("qipctl ", command.name, line.empty() ? "" : " ", line));
  }
  return invocations;
}

std::string Signature(const Flag& flag) {
  return absl::StrCat(absl::StrReplaceAll(flag.name, {{",", ", "}}),
                      flag.value.empty() ? "" : " ", flag.value);
}

std::string Explanation(const Flag& flag) {
  return absl::StrCat(flag.help, flag.choices.empty() ? "" : ": ",
                      absl::StrJoin(flag.choices, ", "));
}

std::string Help(absl::Span<const Command* const> commands) {
  std::string list;
  std::string examples;
  for (const Command* command : commands) {
    absl::StrAppendFormat(&list, "  %-12s%s\n", command->name,
                          command->summary);
    absl::StrAppend(&examples, "  ",
                    Invocations(*command, command->examples).front(), "\n");
  }
  return absl::StrCat("qipctl: ", kTagline,
                      "\n\nUsage:\n  qipctl COMMAND [ARG...]\n"
                      "  qipctl COMMAND --help\n  qipctl --version\n\n"
                      "Commands:\n",
                      list, "\nExamples:\n", examples, "\nExit status:\n  ",
                      Wrap(kExitStatuses, 2), "\n");
}

std::string Help(const Command& command) {
  std::string flags;
  const auto action = command.make();
  for (const Flag& flag : action->Flags()) {
    absl::StrAppendFormat(&flags, "  %-22s%s\n", Signature(flag),
                          Wrap(Explanation(flag), 24));
  }
  return absl::StrCat(
      "Usage:\n  ", absl::StrJoin(Invocations(command, command.usage), "\n  "),
      "\n\n", Wrap(command.description, 0), "\n\nArguments:\n", flags,
      "\nExamples:\n  ",
      absl::StrJoin(Invocations(command, command.examples), "\n  "), "\n");
}

}  // namespace qip

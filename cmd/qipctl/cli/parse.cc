#include "cmd/qipctl/cli/parse.h"

#include <algorithm>
#include <utility>

#include "CLI/App.hpp"
#include "CLI/Config.hpp"
#include "CLI/Formatter.hpp"
#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/help.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

bool IsFlag(const std::string& word) {
  return word.size() > 1 && word[0] == '-';
}

// CLI11's own conversions read 010 as octal and -1 as a huge number, so values
// come to these as text.
bool Store(const Flag& flag, const std::string& text, std::string& target) {
  target = text;
  return !text.empty() &&
         (flag.choices.empty() || std::ranges::count(flag.choices, text) > 0);
}

template <typename Number>
bool Store(const Flag& flag, const std::string& text,
           std::optional<Number>& target) {
  Number& number = target.emplace();
  if constexpr (std::is_integral_v<Number>) {
    if (!absl::SimpleAtoi(text, &number)) return false;
  } else if (!absl::SimpleAtod(text, &number)) {
    return false;
  }
  return static_cast<double>(number) >= flag.least &&
         static_cast<double>(number) <= flag.most;
}

std::string Expected(const Flag& flag) {
  if (!flag.choices.empty())
    return "one of " + absl::StrJoin(flag.choices, ", ");
  if (std::holds_alternative<std::string*>(flag.target)) return "a name";
  const bool whole =
      !std::holds_alternative<std::optional<double>*>(flag.target);
  if (flag.most >= static_cast<double>(UINT64_MAX)) return "0 to 2^64 - 1";
  return absl::StrFormat("a %snumber from %.15g to %.15g",
                         whole ? "whole " : "", flag.least, flag.most);
}

void Add(CLI::App& app, const Flag& flag, bool& target) {
  app.add_flag(std::string(flag.name), target);
}

// As a positional of CLI11's, a folder named [NOI2022] would lose its brackets.
// So a list of files is what CLI11 leaves over.
void Add(CLI::App& app, const Flag& /*flag*/,
         std::vector<std::string>& target) {
  app.allow_extras()->final_callback([&app, &target] {
    target = app.remaining();
    const auto dashes = std::ranges::find(target, "--");
    const auto unknown = std::find_if(target.begin(), dashes, IsFlag);
    if (unknown != dashes) throw CLI::ExtrasError({*unknown});
    if (dashes != target.end()) target.erase(dashes);
  });
}

template <typename Target>
void Add(CLI::App& app, const Flag& flag, Target& target) {
  app.add_option_function<std::string>(
      std::string(flag.name), [&](const std::string& text) {
        if (Store(flag, text, target)) return;
        throw CLI::ValidationError(absl::StrCat(
            flag.name, " must be ", Expected(flag), ", not ", Quote(text)));
      });
}

// A list of files with no flags needs no parser, and setting one up would take
// as long as solving a small file.
bool TakeBareWords(const Flag& first, const std::vector<std::string>& words) {
  const auto* list = std::get_if<std::vector<std::string>*>(&first.target);

  if (list == nullptr || std::ranges::any_of(words, IsFlag)) return false;
  **list = words;
  return true;
}

absl::StatusOr<Exit> Show(absl::string_view text) {
  QIP_RETURN_IF_ERROR(Print(text));
  return Exit::kDone;
}

absl::StatusOr<Exit> Run(const Command& command,
                         std::vector<std::string> words) {
  const std::unique_ptr<Action> action = command.make();
  if (std::vector<std::string>* program = action->Program()) {
    const auto dashes = std::ranges::find(words, "--");
    if (dashes != words.end()) program->assign(dashes + 1, words.end());
    words.erase(dashes, words.end());
  }
  const std::vector<Flag> flags = action->Flags();
  if (TakeBareWords(flags.front(), words)) return action->Run();
  CLI::App app;
  for (const Flag& flag : flags) {
    std::visit([&](auto* target) { Add(app, flag, *target); }, flag.target);
  }
  try {
    std::ranges::reverse(words);
    app.parse(words);
  } catch (const CLI::CallForHelp&) {
    return Show(Help(command));
  } catch (const CLI::ParseError& error) {
    return Error(Printable(error.what()), "; see qipctl ", command.name,
                 " --help");
  }
  return action->Run();
}

}  // namespace

absl::StatusOr<Exit> RunCommandLine(absl::Span<const Command* const> commands,
                                    std::vector<std::string> words) {
  if (words.empty()) {
    PrintAside(Help(commands));
    return Exit::kTrouble;
  }
  if (words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  const std::string name = words[0];
  if (name == "--help" || name == "-h") return Show(Help(commands));
  if (name == "--version") return Show(absl::StrCat("qipctl ", kVersion, "\n"));
  words.erase(words.begin());
  for (const Command* command : commands) {
    if (command->name == name) return Run(*command, std::move(words));
  }
  return Error("there is no command ", Quote(name), "; see qipctl --help");
}

}  // namespace qip

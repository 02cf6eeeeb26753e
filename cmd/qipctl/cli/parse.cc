#include "cmd/qipctl/cli/parse.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <variant>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/help.h"
#include "cmd/qipctl/cli/near_miss.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

// Each of these returns whether `text` is a value of the flag.
bool Store(const Flag& /*flag*/, const std::string& text, bool& target) {
  return absl::SimpleAtob(text, &target);
}

bool Store(const Flag& /*flag*/, const std::string& text,
           std::vector<std::string>& target) {
  target.push_back(text);
  return true;
}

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

template <typename Target>
bool Takes(const Flag& flag) {
  return std::holds_alternative<Target*>(flag.target);
}

std::string Expected(const Flag& flag) {
  if (!flag.choices.empty()) {
    return "one of " + absl::StrJoin(flag.choices, ", ");
  }
  if (Takes<bool>(flag)) return "true or false";
  if (Takes<std::string>(flag)) return "a name";
  if (flag.most >= 0x1p64) return "0 to 2^64 - 1";
  return absl::StrFormat("a %snumber from %.15g to %.15g",
                         Takes<std::optional<double>>(flag) ? "" : "whole ",
                         flag.least, flag.most);
}

std::vector<std::string> Names(const Flag& flag) {
  return absl::StrSplit(flag.name, ',');
}

// An error that ends with the name that `word` was meant to be, or else with
// where to look it up.
absl::Status UsageError(absl::string_view message, absl::string_view command,
                        absl::string_view word = "",
                        absl::Span<const std::string> names = {}) {
  if (const auto meant = NearMiss(word, names)) {
    return Error(message, "; did you mean ", *meant, "?");
  }
  return Error(message, "; see qipctl ", command, command.empty() ? "" : " ",
               "--help");
}

class Parser {
 public:
  Parser(absl::string_view command, absl::Span<const Flag> flags,
         absl::Span<const std::string> words)
      : command_(command), flags_(flags), words_(words), given_(flags.size()) {}

  absl::Status Run() && {
    for (bool flags_ended = false; !words_.empty();) {
      const std::string& word = TakeWord();
      if (flags_ended || word.size() < 2 || word[0] != '-') {
        QIP_RETURN_IF_ERROR(TakePositional(word));
      } else if (word == "--") {
        flags_ended = true;
      } else if (word[1] == '-') {
        QIP_RETURN_IF_ERROR(TakeLong(word));
      } else {
        QIP_RETURN_IF_ERROR(TakeLetters(word));
      }
    }
    return absl::OkStatus();
  }

 private:
  const std::string& TakeWord() {
    return std::exchange(words_, words_.subspan(1)).front();
  }

  absl::Status TakePositional(const std::string& word) {
    for (const Flag& flag : flags_) {
      if (flag.positional() && !Full(flag)) return Set(flag, flag.name, word);
    }
    return UsageError(Quote(word) + " is one argument too many", command_);
  }

  // "--name" or "--name=value".
  absl::Status TakeLong(const std::string& word) {
    const std::string name = word.substr(0, word.find('='));
    QIP_ASSIGN_OR_RETURN(const Flag* flag, Find(name, name));
    if (name != word) return Set(*flag, name, word.substr(name.size() + 1));
    return SetFromNext(*flag, name);
  }

  // "-v", "-vo" or "-ovalue".
  absl::Status TakeLetters(const std::string& word) {
    for (size_t at = 1; at < word.size(); ++at) {
      const std::string name = {'-', word[at]};
      QIP_ASSIGN_OR_RETURN(const Flag* flag, Find(name, word));
      if (!Takes<bool>(*flag) && at + 1 < word.size()) {
        return Set(*flag, name, word.substr(at + 1));
      }
      QIP_RETURN_IF_ERROR(SetFromNext(*flag, name));
    }
    return absl::OkStatus();
  }

  absl::StatusOr<const Flag*> Find(const std::string& name,
                                   const std::string& typed) const {
    std::vector<std::string> known = {"--help"};
    for (const Flag& flag : flags_) {
      const std::vector<std::string> names = Names(flag);
      if (std::ranges::count(names, name) > 0) return &flag;
      if (!flag.positional()) known.push_back(names.back());
    }
    return UsageError("there is no flag " + Quote(typed), command_, typed,
                      known);
  }

  absl::Status SetFromNext(const Flag& flag, absl::string_view name) {
    if (Takes<bool>(flag)) return Set(flag, name, "true");
    if (!words_.empty()) return Set(flag, name, TakeWord());
    return UsageError(absl::StrCat(name, " needs a value"), command_);
  }

  absl::Status Set(const Flag& flag, absl::string_view name,
                   const std::string& text) {
    if (Full(flag)) {
      return UsageError(absl::StrCat(name, " is given twice"), command_);
    }
    given_[&flag - flags_.data()] = true;
    const auto store = [&](auto* target) { return Store(flag, text, *target); };
    if (std::visit(store, flag.target)) return absl::OkStatus();
    return UsageError(
        absl::StrCat(name, " must be ", Expected(flag), ", not ", Quote(text)),
        command_, text, flag.choices);
  }

  // Whether it has its value, and can take no other.
  bool Full(const Flag& flag) const {
    return given_[&flag - flags_.data()] && !Takes<bool>(flag) &&
           !Takes<std::vector<std::string>>(flag);
  }

  absl::string_view command_;
  absl::Span<const Flag> flags_;
  absl::Span<const std::string> words_;  // Those that are left.
  std::vector<bool> given_;              // By flag.
};

bool AsksForHelp(absl::string_view word) {
  return word == "--help" || word == "-h";
}

absl::StatusOr<Exit> Show(absl::string_view text) {
  QIP_RETURN_IF_ERROR(Print(text));
  return Exit::kDone;
}

absl::StatusOr<Exit> Run(const Command& command,
                         std::vector<std::string> words) {
  const auto dashes = std::ranges::find(words, "--");
  if (std::any_of(words.begin(), dashes, AsksForHelp))
    return Show(Help(command));
  const std::unique_ptr<Action> action = command.make();
  if (std::vector<std::string>* program = action->Program()) {
    if (dashes != words.end()) program->assign(dashes + 1, words.end());
    words.erase(dashes, words.end());
  }
  QIP_RETURN_IF_ERROR(Parser(command.name, action->Flags(), words).Run());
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
  if (AsksForHelp(name)) return Show(Help(commands));
  if (name == "--version") return Show(absl::StrCat("qipctl ", kVersion, "\n"));
  words.erase(words.begin());
  std::vector<std::string> known;
  for (const Command* command : commands) {
    if (command->name == name) return Run(*command, std::move(words));
    known.emplace_back(command->name);
  }
  known.insert(known.end(), {"--help", "--version"});
  return UsageError("there is no command " + Quote(name), "", name, known);
}

}  // namespace qip

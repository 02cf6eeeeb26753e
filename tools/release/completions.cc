#include <string>
#include <variant>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "absl/strings/substitute.h"
#include "cmd/qipctl/commands.h"
#include "tools/release/describe.h"

namespace qip {
namespace {

// One spelling of a flag.
struct Option {
  std::string name;
  std::string help;
  bool takes_value = false;
  bool takes_file = false;
  std::string choices;  // With spaces between.
};

std::vector<Option> OptionsOf(const Command& command) {
  std::vector<Option> options = {{"--help", "Show the help"}};
  const auto action = command.make();
  for (const Flag& flag : action->Flags()) {
    if (flag.positional()) continue;
    const bool file = std::holds_alternative<std::string*>(flag.target) &&
                      flag.choices.empty();
    for (const absl::string_view name : absl::StrSplit(flag.name, ',')) {
      options.push_back({std::string(name), std::string(flag.help),
                         !flag.value.empty(), file,
                         absl::StrJoin(flag.choices, " ")});
    }
  }
  return options;
}

// One word, in all three shells.
std::string Quoted(absl::string_view text) {
  return absl::StrCat("'", absl::StrReplaceAll(text, {{"'", R"('\'')"}}), "'");
}

}  // namespace

std::string BashCompletion() {
  std::string names;
  std::string values;
  std::string flags;
  for (const Command* command : kCommands) {
    absl::StrAppend(&names, command->name, " ");
    std::string all;
    for (const Option& option : OptionsOf(*command)) {
      absl::StrAppend(&all, option.name, " ");
      if (!option.takes_value || option.takes_file) continue;
      absl::SubstituteAndAppend(
          &values, "    $0:$1) words=$2; compopt +o default 2>/dev/null ;;\n",
          command->name, option.name, Quoted(option.choices));
    }
    absl::SubstituteAndAppend(&flags, "    $0:*:-*) words=$1 ;;\n",
                              command->name, Quoted(all));
  }
  return absl::StrReplaceAll(
      R"sh(_qipctl() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words=
  # After --, the words are another program's.
  [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *' -- '* ]] && return
  ((COMP_CWORD == 1)) && words='@NAMES@--help --version'
  case ${COMP_WORDS[1]}:$before:$word in
@FLAGS@  esac
  case ${COMP_WORDS[1]}:$before in
@VALUES@  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _qipctl qipctl
)sh",
      {{"@NAMES@", names}, {"@FLAGS@", flags}, {"@VALUES@", values}});
}

std::string ZshCompletion() {
  std::string names;
  std::string cases;
  for (const Command* command : kCommands) {
    absl::StrAppend(&names, "    ",
                    Quoted(absl::StrCat(command->name, ":", command->summary)),
                    "\n");
    absl::StrAppend(&cases, "  ", command->name, ") _arguments -S \\\n");
    for (const Option& option : OptionsOf(*command)) {
      const std::string action = option.takes_file ? "_files"
                                 : option.choices.empty()
                                     ? " "
                                     : "(" + option.choices + ")";
      absl::StrAppend(
          &cases, "    ",
          Quoted(absl::StrCat(option.name, "[", option.help, "]",
                              option.takes_value ? ":value:" + action : "")),
          " \\\n");
    }
    cases += "    '*:file:_files' ;;\n";
  }
  return absl::StrCat(
      "#compdef qipctl\nif ((CURRENT == 2)); then\n  local -a subcommands=(\n",
      names,
      "  )\n  _describe command subcommands\n  return\nfi\n"
      "shift words\n((CURRENT--))\ncase $words[1] in\n",
      cases, "esac\n");
}

std::string FishCompletion() {
  std::string script;
  for (const Command* command : kCommands) {
    absl::SubstituteAndAppend(
        &script, "complete -c qipctl -n __fish_use_subcommand -f -a $0 -d $1\n",
        command->name, Quoted(command->summary));
    for (const Option& option : OptionsOf(*command)) {
      const bool is_long = absl::StartsWith(option.name, "--");
      const std::string value = option.takes_file ? " -r"
                                : option.takes_value
                                    ? " -x -a " + Quoted(option.choices)
                                    : "";
      absl::SubstituteAndAppend(
          &script,
          "complete -c qipctl -n '__fish_seen_subcommand_from $0' $1 $2$3 -d "
          "$4\n",
          command->name, is_long ? "-l" : "-s",
          option.name.substr(is_long ? 2 : 1), value, Quoted(option.help));
    }
  }
  return script;
}

}  // namespace qip

// A subcommand, as data. The parser, --help, the manual page and the shell
// completions are all made from this one definition.

#ifndef CMD_QIPCTL_CLI_COMMAND_H_
#define CMD_QIPCTL_CLI_COMMAND_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace qip {

inline constexpr absl::string_view kVersion = "1.1.0";
inline constexpr absl::string_view kTagline =
    "exact solver and test tools for NOI 2022 Quadratic Integer Programming";

enum class Exit {
  kDone = 0,      // Done, equal, valid, accepted or proved.
  kRejected = 1,  // A fault in what is judged.
  kTrouble = 2,   // Which is also what an error returned by Run() gives.
};

// A flag, or with a name in capitals a positional argument.
struct Flag {
  absl::string_view name;   // "--json", "-o,--output" or "INPUT".
  absl::string_view value;  // What the help calls the value, if it takes one.
  absl::string_view help;
  std::variant<bool*, std::string*, std::vector<std::string>*,
               std::optional<uint64_t>*, std::optional<double>*>
      target;
  // The bounds of a number.
  double least = 0;
  double most = 0x1p64;
  // The values that a string may have; any if there are none.
  std::vector<std::string> choices;

  bool positional() const { return name[0] != '-'; }
};

// One run of a subcommand.
class Action {
 public:
  virtual ~Action() = default;

  // The flags, which point into this object.
  virtual std::vector<Flag> Flags() = 0;

  // Where the words after "--" go, if they name a program to run.
  virtual std::vector<std::string>* Program() { return nullptr; }

  virtual absl::StatusOr<Exit> Run() = 0;
};

struct Command {
  absl::string_view name;
  absl::string_view summary;
  // These have one entry to a line, without "qipctl NAME".
  absl::string_view usage;
  absl::string_view examples;
  absl::string_view description;
  std::unique_ptr<Action> (*make)();
};

template <typename SomeAction>
std::unique_ptr<Action> Make() {
  return std::make_unique<SomeAction>();
}

// The flags that several commands have.
inline Flag JsonFlag(bool& json) {
  return {"--json", "", "Print the result as JSON", &json};
}

inline Flag LinesFlag(bool& lines) {
  return {"--lines", "", "Compare whole lines, as NOI does, and not tokens",
          &lines};
}

inline Flag InputsFlag(std::vector<std::string>& inputs) {
  return {"INPUT", "", "Files, folders or zips (default: standard input)",
          &inputs};
}

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_COMMAND_H_

#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/string_view.h"
#include "cmd/qipctl/cli/help.h"
#include "cmd/qipctl/commands.h"
#include "tools/release/describe.h"

namespace qip {
namespace {

// One line of roff that says `text` and nothing else.
std::string Line(absl::string_view text) {
  return absl::StrCat(
      "\\&",
      absl::StrReplaceAll(text, {{"\\", "\\e"}, {"-", "\\-"}, {"'", "\\(aq"}}),
      "\n");
}

std::string Item(absl::string_view name, absl::string_view text) {
  return absl::StrCat(".TP\n.B\n", Line(name), Line(text));
}

std::string Block(const Command& command, absl::string_view lines) {
  std::string roff;
  for (const std::string& line : Invocations(command, lines))
    absl::StrAppend(&roff, Line(line), ".br\n");
  return roff;
}

std::string Section(const Command& command) {
  std::string roff =
      absl::StrCat(".SS ", command.name, "\n", Line(command.description));
  const auto action = command.make();
  for (const Flag& flag : action->Flags())
    roff += Item(Signature(flag), Explanation(flag));
  return absl::StrCat(roff, ".PP\nExamples:\n.RS\n",
                      Block(command, command.examples), ".RE\n");
}

}  // namespace

std::string ManualPage() {
  std::string synopsis;
  std::string sections;
  for (const Command* command : kCommands) {
    synopsis += Block(*command, command->usage);
    sections += Section(*command);
  }
  return absl::StrCat(
      ".TH QIPCTL 1 \"\" \"qipctl ", kVersion,
      "\"\n.nh\n.ad l\n.SH NAME\nqipctl \\- ", kTagline, "\n.SH SYNOPSIS\n",
      synopsis, ".SH DESCRIPTION\n",
      Line("An input starts with the line \"C T\". Each of its T cases has the "
           "line \"k n m q\", n ranges "
           "\"l r\", m gaps \"p q b\", and q queries of k - 2 weights. A "
           "query's answer is the largest "
           "10^6 * G + sum of c_t * v_t, where G counts the ordered pairs of "
           "variables that differ by "
           "at most 1, and c_t the variables equal to t."),
      ".PP\n",
      Line("Results go to standard output, and all else to standard error."),
      ".SH COMMANDS\n", sections, ".SH ENVIRONMENT\n",
      Item("QIPCTL_KERNELS", "Use these kernels: portable, avx2 or avx512."),
      Item("CXX, CXXFLAGS",
           "How judge and stress compile C++ (default: g++ -O2 -std=c++14)."),
      Item("CC, CFLAGS", "How they compile C (default: gcc -O2 -lm)."),
      Item("NO_COLOR", "Use no colour."),
      Item("TMPDIR",
           "Where scratch folders and answers that are held back go."),
      ".SH EXIT STATUS\n", Line(kExitStatuses));
}

}  // namespace qip

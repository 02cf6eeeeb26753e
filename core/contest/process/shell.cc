#include "core/contest/process/shell.h"

#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cassert>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <optional>

#include "absl/status/status.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "core/contest/process/files.h"
#include "core/io/quote.h"
#include "re2/re2.h"

namespace qip {
namespace {

constexpr int kNotFoundStatus = 127;  // Of `env` and of the dynamic loader.

std::string ShellWord(const std::string& word) {
  static constinit LazyRE2 plain = {R"([\w@%+=:,./-]+)"};
  if (RE2::FullMatch(word, *plain)) return word;
  if (Printable(word) == word)
    return "'" + absl::StrReplaceAll(word, {{"'", R"('\'')"}}) + "'";
  // Within $'...', a shell reads \xNN just as Printable() writes it.
  return "$'" +
         Printable(
             absl::StrReplaceAll(word, {{"\\", R"(\\)"}, {"'", R"(\')"}})) +
         "'";
}

// Of what `path` leads to; 0 if that is nothing.
mode_t ModeOf(const std::string& path) {
  struct stat about = {};
  return stat(path.c_str(), &about) == 0 ? about.st_mode : 0;
}

bool IsProgram(const std::string& path) {
  return S_ISREG(ModeOf(path)) && access(path.c_str(), X_OK) == 0;
}

std::optional<std::string> Find(const std::string& name) {
  if (absl::StrContains(name, '/')) {
    return ModeOf(name) != 0 ? std::optional(name) : std::nullopt;
  }
  const char* const folders = std::getenv("PATH");
  for (const absl::string_view folder :
       absl::StrSplit(folders != nullptr ? folders : "/bin:/usr/bin", ':',
                      absl::SkipEmpty())) {
    const std::string path = absl::StrCat(folder, "/", name);
    if (IsProgram(path)) return path;
  }
  return Find("./" + name);
}

absl::Status CannotRun(const std::string& path, absl::string_view cause) {
  return absl::FailedPreconditionError(
      absl::StrCat(Printable(path), ": cannot run: ", cause));
}

// What a script's first line has that keeps it from starting.
std::optional<std::string> FindFaultInScript(const std::string& start) {
  static constinit LazyRE2 interpreter = {
      R"(^#![ \t]*(?:\S*/env[ \t]+(?:-S[ \t]+)?)?([^\s=-][^\s=]*)(?:\s|$))"};
  if (absl::StartsWith(start, "\xEF\xBB\xBF#!"))
    return "a byte-order mark hides its #! line; save it without one";
  std::string name;
  if (!RE2::PartialMatch(start, *interpreter, &name)) return std::nullopt;
  if (absl::EndsWith(start.substr(0, start.find('\n')), "\r"))
    return "its #! line has a Windows line end (CRLF); save it with LF";
  if (Find(name)) return std::nullopt;
  return absl::StrCat("its #! line asks for ", Printable(name),
                      ", which is not installed");
}

// Why the system answered `error` when asked to run the file.
std::string ExplainRefusal(const std::string& path, const std::string& start,
                           int error) {
  if (S_ISDIR(ModeOf(path))) return "it is a folder";
  if (absl::StartsWith(start, "MZ"))
    return "it is a Windows program; give its source instead";
  if (absl::StartsWith(start, "\xCF\xFA\xED\xFE"))
    return "it is a macOS program; give its source instead";
  if (absl::StartsWith(start, "\177ELF") &&
      (error == ENOEXEC || error == ENOENT)) {
    return "it is damaged, or built for another system; give its source "
           "instead";
  }
  if (error != EACCES && error != ENOEXEC) return std::strerror(error);
  if (error == EACCES && (ModeOf(path) & S_IXUSR) != 0)
    return "you may not run it, or its file system forbids programs";
  return "it is not executable; name its interpreter first, as in `python3 "
         "mine.py`, or use `chmod +x`";
}

}  // namespace

std::string ShellLine(absl::Span<const std::string> words) {
  return absl::StrJoin(words, " ",
                       [](std::string* line, const std::string& word) {
                         *line += ShellWord(word);
                       });
}

absl::StatusOr<std::vector<std::string>> Locate(
    std::vector<std::string> command) {
  assert(!command.empty());
  const std::optional<std::string> path = Find(command[0]);
  if (!path) {
    return CannotRun(command[0], absl::StrContains(command[0], ' ')
                                     ? "not found; give a command as separate "
                                       "words, without quotes round it all"
                                     : "not found");
  }
  command[0] = *path;
  // A shell takes text with no #! line for a script of its own.
  const std::string start = StartOf(*path);
  if (IsProgram(*path) && !start.empty() && !absl::StrContains(start, '\0') &&
      !absl::StrContains(start.substr(0, 5), "#!")) {
    command.insert(command.begin(), "/bin/sh");
  }
  return command;
}

absl::Status CheckStart(const std::string& path, const Execution& execution) {
  static constinit LazyRE2 loader = {
      R"(^.*?: ((?:error while loading shared libraries|.*version `.*' not found).*))"};
  if (execution.wait_status == 0) return absl::OkStatus();
  if (std::string cause;
      RE2::PartialMatch(std::string(execution.errors()), *loader, &cause)) {
    return CannotRun(path, Printable(cause));
  }
  const int error = execution.start_error;
  if (error == 0 && WEXITSTATUS(execution.wait_status) != kNotFoundStatus)
    return absl::OkStatus();
  const std::string start = StartOf(path);
  if (const auto fault = FindFaultInScript(start))
    return CannotRun(path, *fault);
  return error == 0 ? absl::OkStatus()
                    : CannotRun(path, ExplainRefusal(path, start, error));
}

}  // namespace qip

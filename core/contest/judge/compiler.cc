#include "core/contest/judge/compiler.h"

#include <cstdlib>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "re2/re2.h"

namespace qip {
namespace {

// The words of a variable, or of `usual` if it has none.
std::vector<std::string> Choose(const char* variable, absl::string_view usual,
                                std::vector<std::string>& overrides) {
  const auto split = [](absl::string_view text) -> std::vector<std::string> {
    return absl::StrSplit(text, absl::ByAnyChar(" \t\n"), absl::SkipEmpty());
  };
  const auto value = absl::NullSafeStringView(std::getenv(variable));
  if (split(value).empty()) return split(usual);
  overrides.push_back(absl::StrCat(variable, "=", value));
  return split(value);
}

}  // namespace

std::vector<std::string> Compiler::Command(const std::string& source,
                                           const std::string& program) const {
  std::vector<std::string> command = name;
  command.insert(
      command.end(),
      {absl::StartsWith(source, "-") ? "./" + source : source, "-o", program});
  // Last, since a library must follow what uses it.
  command.insert(command.end(), flags.begin(), flags.end());
  return command;
}

Compiler Compiler::Sanitizing() const {
  Compiler other = *this;
  // Sanitizers cannot be linked statically, and we want the symbols.
  std::erase(other.flags, "-static");
  std::erase(other.flags, "-s");
  // ASan misses an index between a vector's size and its capacity.
  other.flags.insert(other.flags.end(),
                     {"-O1", "-g", "-fsanitize=address,undefined",
                      "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS"});
  return other;
}

std::optional<Compiler> CompilerFor(const std::string& path) {
  static constinit LazyRE2 cpp = {R"(\.(cpp|cc|cxx|c\+\+|CPP|C)$)",
                                  RE2::Latin1};
  Compiler compiler;
  if (RE2::PartialMatch(path, *cpp)) {
    compiler.name = Choose("CXX", "g++", compiler.overrides);
    compiler.flags = Choose("CXXFLAGS", "-O2 -std=c++14", compiler.overrides);
  } else if (absl::EndsWith(path, ".c")) {
    compiler.name = Choose("CC", "gcc", compiler.overrides);
    compiler.flags = Choose("CFLAGS", "-O2 -lm", compiler.overrides);
  } else {
    return std::nullopt;
  }
  return compiler;
}

}  // namespace qip

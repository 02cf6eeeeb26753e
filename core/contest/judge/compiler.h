// How a source file is compiled.

#ifndef CORE_CONTEST_JUDGE_COMPILER_H_
#define CORE_CONTEST_JUDGE_COMPILER_H_

#include <optional>
#include <string>
#include <vector>

namespace qip {

struct Compiler {
  std::vector<std::string> Command(const std::string& source,
                                   const std::string& program) const;

  // The same compiler, with ASan and UBSan.
  Compiler Sanitizing() const;

  std::vector<std::string> name;  // "g++", or "ccache" and "clang++".
  std::vector<std::string> flags;
  // The variables that chose those, as NAME=VALUE.
  std::vector<std::string> overrides;
};

// NOI's compiler for `path`, or the one in $CXX and $CXXFLAGS ($CC and $CFLAGS
// for C). Nothing if the name is not that of a source.
std::optional<Compiler> CompilerFor(const std::string& path);

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_COMPILER_H_

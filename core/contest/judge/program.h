// Someone's program, or their source, ready to be judged on input after input.
//
//   QIP_ASSIGN_OR_RETURN(auto program, Program::Create({{"qip.cpp"}}));
//   QIP_ASSIGN_OR_RETURN(const auto complaint, program->Compile());
//   if (complaint) return ...;  // CE.
//   QIP_ASSIGN_OR_RETURN(const TestResult result, program->Judge(input));
//   const auto fault = program->Sanitize(input, result.verdict);
//
// Whatever the program does wrong is a value. An error is our trouble or the
// input's: Cancelled once Interrupted(), FailedPrecondition if the program
// cannot be started at all. Not thread-safe.

#ifndef CORE_CONTEST_JUDGE_PROGRAM_H_
#define CORE_CONTEST_JUDGE_PROGRAM_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/contest/judge/test_result.h"
#include "core/contest/rules/contest.h"
#include "core/contest/rules/verdict.h"

namespace qip {

// What ASan or UBSan has against a source.
struct SourceFault {
  std::string place;  // "qip.cpp:12", or just the file if no line is known.
  std::string cause;  // "heap-buffer-overflow".
  std::string code;   // The text of that line.
};

class Program {
 public:
  struct Options {
    // A program or a source file, and its arguments.
    std::vector<std::string> command;
    double seconds = kContestSeconds;
    int64_t megabytes = kContestMegabytes;
    Checker checker = Checker::kTokens;
  };

  // To be called while we are small and have one thread: see runner.h.
  static absl::StatusOr<std::unique_ptr<Program>> Create(Options options);

  // Comes before all else. Returns the compiler's message, in printable lines,
  // if the program is a source that does not compile.
  absl::StatusOr<std::optional<std::string>> Compile();

  // Runs the program once, and holds its output to our own solver's.
  absl::StatusOr<TestResult> Judge(absl::string_view input);

  // Runs a source on `input` under ASan and UBSan, if `verdict` is one that
  // they may explain. Nothing if they find nothing, or cannot be had.
  std::optional<SourceFault> Sanitize(absl::string_view input, Verdict verdict);
};

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_PROGRAM_H_

// Someone's program, or their source, ready to be judged on input after input.
//
//   QIP_ASSIGN_OR_RETURN(auto program, Program::Create({{"qip.cpp"}}));
//   QIP_RETURN_IF_ERROR(program->Compile());
//   if (program->compile_error()) return ...;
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

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/contest/judge/compiler.h"
#include "core/contest/judge/sanitizer.h"
#include "core/contest/judge/test_result.h"
#include "core/contest/process/runner.h"
#include "core/contest/rules/contest.h"
#include "core/contest/rules/verdict.h"

namespace qip {

class Program {
 public:
  struct Options {
    // A program or a source file, and its arguments. Not empty.
    std::vector<std::string> command;
    double seconds = kContestSeconds;
    int64_t megabytes = kContestMegabytes;
    Checker checker = Checker::kTokens;
  };

  // To be called while we are small and have one thread: see keeper.h.
  static absl::StatusOr<std::unique_ptr<Program>> Create(Options options);

  // Does nothing unless it is a source. What follows assumes that this has been
  // called, and has left no compile_error().
  absl::Status Compile();

  // Runs the program once, and holds its output to our own solver's. `seconds`
  // stands in for the time limit. `answers`, if given, have passed CheckTest(),
  // and say where the lines break.
  absl::StatusOr<TestResult> Judge(absl::string_view input,
                                   std::optional<double> seconds = std::nullopt,
                                   Source* answers = nullptr);

  // These three explain a result, and run it again if that can tell more.

  // What ASan and UBSan find in a source that was not accepted. An error says
  // why they could not look.
  absl::StatusOr<std::optional<SourceFault>> Sanitize(absl::string_view input,
                                                      Verdict verdict);

  // Makes it MLE if it crashed, or stopped short, after being refused memory.
  void CheckRefusals(absl::string_view input, TestResult& result);

  // Whether it was accepted, but crashes with the limit on address space.
  bool LacksAddressSpace(absl::string_view input, const TestResult& result);

  const std::optional<Compiler>& compiler() const { return compiler_; }

  // The compiler's message, in printable lines.
  const std::optional<std::string>& compile_error() const {
    return compile_error_;
  }

  // As at NOI the stack may take all the memory, if the system allows that.
  Limits LimitsFor(absl::string_view input, Probe probe = Probe::kNone) const;

 private:
  Program() = default;

  // Compiles the source to `path`. Returns the compiler's message if it fails.
  absl::StatusOr<std::optional<std::string>> Build(const Compiler& compiler,
                                                   const std::string& path);

  Options options_;
  std::optional<Compiler> compiler_;
  std::optional<std::string> compile_error_;
  std::vector<std::string> command_;  // Of a source, once it is compiled.
  std::unique_ptr<Runner> runner_;
};

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_PROGRAM_H_

#include "cmd/qipctl/report/judge.h"

#include <algorithm>
#include <cerrno>
#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/json.h"
#include "core/contest/process/shell.h"
#include "core/io/width.h"

namespace qip {
namespace {

constexpr double kMegabyte = 1 << 20;
constexpr absl::string_view kNameHeading = "test";

std::string Indent(absl::string_view lines) {
  return "    " + absl::StrReplaceAll(lines, {{"\n", "\n    "}}) + "\n";
}

// The command that shrinks the sheet's lead, if there is one.
std::optional<std::string> StressCommand(const Scoresheet& sheet,
                                         const Program& program,
                                         const ProgramFlags& flags) {
  if (!sheet.lead || !sheet.lead->path) return std::nullopt;
  std::string variables;
  if (program.compiler() && !program.compiler()->overrides.empty())
    variables = "env " + ShellLine(program.compiler()->overrides) + " ";
  // Under the name by which we were called, since we may not be on $PATH.
  return absl::StrCat(variables,
                      ShellLine({program_invocation_name, "stress", "--input",
                                 *sheet.lead->path}),
                      " ", ShellLine(flags.Words()));
}

template <typename Value>
Json OrNull(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Json ToJson(const std::string& name, const TestResult& result) {
  const Explanation* const wrong = result.first_wrong();
  return {{"name", name},
          {"verdict", Abbreviation(result.verdict)},
          {"seconds", result.seconds},
          {"memory_bytes", result.peak_bytes},
          {"case", wrong ? Json(wrong->case_number) : Json()},
          {"query", wrong ? Json(wrong->query_number) : Json()},
          {"detail", result.detail},
          {"message", result.message}};
}

Json ToJson(const SourceFault& fault) {
  return {{"place", fault.place}, {"cause", fault.cause}, {"code", fault.code}};
}

}  // namespace

VerdictTable::VerdictTable(absl::Span<const Test> tests)
    : width_(kNameHeading.size()) {
  for (const Test& test : tests)
    width_ = std::max(width_, DisplayWidth(test.name));
}

std::string VerdictTable::Add(const std::string& name,
                              const TestResult& result) {
  std::string text;
  if (!std::exchange(begun_, true))
    text = PadRight(kNameHeading, width_) + "  verdict     time     memory\n";
  absl::StrAppendFormat(
      &text, "%s  %s %6.2f s %7.1f MB%s%s\n", PadRight(name, width_),
      Paint(PadRight(Abbreviation(result.verdict), 7),
            result.verdict == Verdict::kAccepted),
      result.seconds, static_cast<double>(result.peak_bytes) / kMegabyte,
      result.detail.empty() ? "" : "  ", result.detail);
  if (!absl::StrContains(result.detail, result.message) &&
      std::exchange(last_message_, result.message) != result.message) {
    text += Indent(result.message);
  }
  return text;
}

std::string DescribeCompileError(absl::string_view message) {
  return absl::StrCat(Paint(Abbreviation(Verdict::kCompileError), false),
                      ": the source does not compile\n", Indent(message));
}

std::string Describe(const SourceFault& fault) {
  return absl::StrCat(fault.place, ": ", fault.cause, "\n",
                      fault.code.empty() ? "" : Indent(fault.code));
}

std::string Summarize(const Scoresheet& sheet, const Program& program,
                      const ProgramFlags& flags) {
  std::string text;
  if (program.compile_error())
    text = DescribeCompileError(*program.compile_error());
  absl::StrAppend(&text, sheet.Count(Verdict::kAccepted), " of ",
                  sheet.rows.size(), " accepted");
  if (const int unjudged = sheet.CountUnjudged(); unjudged > 0)
    absl::StrAppend(&text, "; ", unjudged, " not judged");
  if (const auto score = sheet.Score())
    absl::StrAppend(&text, "; score ", *score, " of 100");
  text += "\n";
  for (const std::string& note : sheet.notes)
    absl::StrAppend(&text, "note: ", note, "\n");
  if (sheet.lead && sheet.lead->fault) {
    absl::StrAppend(&text, "\nOn ", sheet.lead->name, " the sanitizers find:\n",
                    Describe(*sheet.lead->fault));
  }
  if (const auto command = StressCommand(sheet, program, flags)) {
    absl::StrAppend(&text, "\nTo shrink the failure on ", sheet.lead->name,
                    ":\n", *command, "\n");
  }
  return text;
}

std::string ToJson(const Scoresheet& sheet, const Program& program,
                   const ProgramFlags& flags) {
  Json tests = Json::array();
  Json unjudged = Json::array();
  for (const auto& [name, result] : sheet.rows) {
    if (result.ok()) {
      tests.push_back(ToJson(name, *result));
    } else {
      unjudged.push_back({{"name", name},
                          {"message", std::string(result.status().message())}});
    }
  }
  Json failure;
  if (const auto& lead = sheet.lead) {
    failure = {{"name", lead->name},
               {"fault", lead->fault ? ToJson(*lead->fault) : Json()},
               {"stress", OrNull(StressCommand(sheet, program, flags))}};
  }
  return Dump({{"tests", tests},
               {"accepted", sheet.Count(Verdict::kAccepted)},
               {"score", OrNull(sheet.Score())},
               {"unjudged", unjudged},
               {"compile_error", OrNull(program.compile_error())},
               {"notes", sheet.notes},
               {"failure", failure}});
}

}  // namespace qip

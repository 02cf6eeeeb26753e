// What `judge` prints, as text and as JSON.

#ifndef CMD_QIPCTL_REPORT_JUDGE_H_
#define CMD_QIPCTL_REPORT_JUDGE_H_

#include <cstddef>
#include <string>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "cmd/qipctl/cli/program_flags.h"
#include "core/contest/judge/scoresheet.h"

namespace qip {

// A table that is printed a row at a time, as the verdicts come.
class VerdictTable {
 public:
  explicit VerdictTable(absl::Span<const Test> tests);

  // The lines of the next row; the first has the heading too.
  std::string Add(const std::string& name, const TestResult& result);

 private:
  size_t width_ = 0;
  bool begun_ = false;
  std::string last_message_;
};

std::string DescribeCompileError(absl::string_view message);
std::string Describe(const SourceFault& fault);

// What follows the table.
std::string Summarize(const Scoresheet& sheet, const Program& program,
                      const ProgramFlags& flags);

std::string ToJson(const Scoresheet& sheet, const Program& program,
                   const ProgramFlags& flags);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_JUDGE_H_

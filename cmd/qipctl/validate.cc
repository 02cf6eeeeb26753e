#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/validation.h"
#include "core/contest/validate/validation.h"
#include "core/io/status.h"

namespace qip {
namespace {

class ValidateFiles : public Action {
 public:
  std::vector<Flag> Flags() override {
    return {
        InputsFlag(arguments_),
        {"--point", "N", "Hold the file to this test point, not its header's",
         &point_, 1, kTestPoints.size()},
        JsonFlag(json_)};
  }

  absl::StatusOr<Exit> Run() override {
    QIP_ASSIGN_OR_RETURN(const auto tests, ListTests(arguments_));
    std::vector<std::pair<std::string, Validation>> files;
    const Exit exit = ForEachTest(
        tests, [&](const Test& test, Source& input) -> absl::StatusOr<Exit> {
          QIP_ASSIGN_OR_RETURN(const Validation validation, Check(input));
          if (json_) {
            files.emplace_back(test.input.path, validation);
          } else {
            QIP_RETURN_IF_ERROR(
                Print(ValidationText(input.name(), validation)));
          }
          return validation.valid() ? Exit::kDone : Exit::kRejected;
        });
    if (json_) {
      QIP_RETURN_IF_ERROR(Print(ValidationJson(exit == Exit::kDone, files)));
    }
    return exit;
  }

 private:
  absl::StatusOr<Validation> Check(Source& source) const {
    const Progress progress("checking " + source.name());
    return Validate(source, FindTestPoint(point_.value_or(0)));
  }

  std::vector<std::string> arguments_;
  std::optional<uint64_t> point_;
  bool json_ = false;
};

}  // namespace

constexpr Command kValidateCommand = {
    .name = "validate",
    .summary = "Check input files as strictly as a contest validator",
    .usage = "INPUT... [--point N] [--json]",
    .examples = "tests/\nmine.in --point 14",
    .description =
        "Checks the exact format, the contest's limits, feasibility, and the "
        "row of the test point that the header or --point names. Lists the "
        "first few faults of each kind with their lines, and exits with 1 "
        "if there are any.",
    .make = Make<ValidateFiles>,
};

}  // namespace qip

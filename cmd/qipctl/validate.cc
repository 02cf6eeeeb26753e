#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/inputs.h"
#include "cmd/qipctl/cli/json.h"
#include "cmd/qipctl/commands.h"
#include "core/contest/validate/validation.h"
#include "core/io/status.h"
#include "core/io/words.h"

namespace qip {
namespace {

std::string ToText(const std::string& name, const Validation& validation) {
  std::string text;
  int64_t total = 0;
  for (const auto& [kind, count, first] : validation.kinds) {
    for (const auto& [line, message] : first) {
      absl::StrAppend(&text, name, ":", line, ": ", message, "\n");
    }
    if (count > std::ssize(first)) {
      absl::StrAppend(&text, name, ": ... ", count, " of this kind in all\n");
    }
    total += count;
  }
  for (const std::string& note : validation.notes) {
    absl::StrAppend(&text, name, ": note: ", note, "\n");
  }
  const bool valid = validation.valid();
  return absl::StrCat(
      text, name, ": ", Paint(valid ? "valid" : "invalid", valid),
      validation.point
          ? absl::StrCat(" as test point ", validation.point->number)
          : " as a sample",
      valid ? "" : ": " + Count(total, "violation"), "\n");
}

Json ToJson(const std::string& path, const Validation& validation) {
  Json violations = Json::array();
  Json counts = Json::object();
  for (const auto& [kind, count, first] : validation.kinds) {
    counts[kind] = count;
    for (const auto& [line, message] : first) {
      violations.push_back(
          {{"kind", kind}, {"line", line}, {"message", message}});
    }
  }
  return {{"path", path},
          {"valid", validation.valid()},
          {"point", validation.point ? validation.point->number : 0},
          {"violations", violations},
          {"counts", counts},
          {"notes", validation.notes}};
}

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
    QIP_ASSIGN_OR_RETURN(const auto inputs, ListInputs(arguments_));
    Json files = Json::array();
    const Exit exit = ForEachInput(
        inputs,
        [&](const std::string& path, Source& source) -> absl::StatusOr<Exit> {
          QIP_ASSIGN_OR_RETURN(const Validation validation, Check(source));
          files.push_back(ToJson(path, validation));
          if (!json_)
            QIP_RETURN_IF_ERROR(Print(ToText(source.name(), validation)));
          return validation.valid() ? Exit::kDone : Exit::kRejected;
        });
    if (json_) {
      QIP_RETURN_IF_ERROR(
          Print(Dump({{"valid", exit == Exit::kDone}, {"files", files}})));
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
        "first few violations of each kind with their lines, and exits with 1 "
        "if there are any.",
    .make = Make<ValidateFiles>,
};

}  // namespace qip

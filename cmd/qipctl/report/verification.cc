#include "cmd/qipctl/report/verification.h"

#include <cstdint>

#include "absl/strings/str_cat.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/json.h"
#include "core/io/words.h"

namespace qip {

std::string VerificationText(const Verification& verification) {
  if (!verification.fault) {
    return absl::StrCat(Paint("proved", true), ": ",
                        Count(verification.answers, "answer"), " of ",
                        Count(verification.cases, "case"), "\n");
  }
  const auto& [kind, cause, file, line, number, query] = *verification.fault;
  std::string text = absl::StrCat(Paint("not proved", false), ": ", file);
  if (line > 0) absl::StrAppend(&text, ":", line);
  if (number > 0) absl::StrAppend(&text, ": case ", number);
  if (query > 0) absl::StrAppend(&text, ", query ", query);
  if (kind != "form" && kind != "answer") {
    absl::StrAppend(&text, ": the ", kind, " condition fails");
  }
  return absl::StrCat(text, ": ", cause, "\n");
}

std::string VerificationJson(const Verification& verification) {
  const auto known = [](int64_t n) { return n > 0 ? Json(n) : Json(); };
  Json json = {{"proved", !verification.fault},
               {"cases", verification.cases},
               {"answers", verification.answers},
               {"fault", nullptr}};
  if (const auto& fault = verification.fault) {
    json["fault"] = {
        {"kind", fault->kind},          {"file", fault->file},
        {"line", known(fault->line)},   {"case", known(fault->case_number)},
        {"query", known(fault->query)}, {"message", fault->cause}};
  }
  return Dump(json);
}

}  // namespace qip

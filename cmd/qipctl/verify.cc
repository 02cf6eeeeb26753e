#include "core/certificate/verify.h"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/commands.h"
#include "cmd/qipctl/report/verification.h"
#include "core/io/status.h"

namespace qip {
namespace {

class VerifyAnswers : public Action {
 public:
  std::vector<Flag> Flags() override {
    return {
        {"INPUT", "", "The input; - is standard input", &input_},
        {"ANSWER", "", "The answers to prove, from any program", &answers_},
        {"CERTIFICATE", "", "What qipctl solve --certificate wrote",
         &certificate_},
        JsonFlag(json_),
    };
  }

  absl::StatusOr<Exit> Run() override {
    if (certificate_.empty()) {
      return Error(
          "give an INPUT, an ANSWER and a CERTIFICATE; see qipctl verify "
          "--help");
    }
    if (std::ranges::count(std::array{input_, answers_, certificate_}, "-") >
        1) {
      return Error("only one of the files can be standard input");
    }
    QIP_ASSIGN_OR_RETURN(const Verification result, VerifyFiles());
    QIP_RETURN_IF_ERROR(
        Print(json_ ? VerificationJson(result) : VerificationText(result)));
    return result.fault ? Exit::kRejected : Exit::kDone;
  }

 private:
  absl::StatusOr<Verification> VerifyFiles() const {
    const Progress progress("verifying");
    QIP_ASSIGN_OR_RETURN(const auto input, OpenSource(input_));
    QIP_ASSIGN_OR_RETURN(const auto answers, OpenSource(answers_));
    QIP_ASSIGN_OR_RETURN(const auto certificate, OpenSource(certificate_));
    return Verify(*input, *answers, *certificate, Say);
  }

  std::string input_;
  std::string answers_;
  std::string certificate_;
  bool json_ = false;
};

}  // namespace

constexpr Command kVerifyCommand = {
    .name = "verify",
    .summary = "Prove answers right from a certificate, without the solver",
    .usage = "INPUT ANSWER CERTIFICATE [--json]",
    .examples = "qip22.in qip22.ans qip22.cert",
    .description =
        "Checks, in exact integers and with no code of the solver's, that each "
        "answer can be reached and cannot be beaten. If not, names the case, "
        "and the query or the condition that fails.",
    .make = Make<VerifyAnswers>,
};

}  // namespace qip

// Feeds bytes to the checker as a certificate. Besides what the sanitizers
// find, it checks that no certificate makes the checker want a wrong answer.

#include <cstddef>
#include <cstdlib>

#include "absl/strings/string_view.h"
#include "core/certificate/verify.h"

namespace qip {
namespace {

// core/certificate/testdata/version1.in, so that its certificate is a seed.
constexpr char kInput[] =
    "0 2\n3 2 1 1\n1 3\n3 3\n1 2 1\n5\n"
    "5 7 5 3\n1 3\n2 3\n3 5\n2 3\n3 4\n3 4\n2 3\n"
    "1 3 1\n2 3 1\n4 5 1\n5 6 0\n7 1 2\n"
    "0 0 0\n9000000 0 9000000\n0 0 1000000000000\n";
constexpr char kAnswers[] = "4000005 49000000 85000000 3000049000000";

void Check(absl::string_view text) {
  StringSource input("input", kInput);
  StringSource answers("answers", kAnswers);
  StringSource certificate("certificate", text);
  const auto result = Verify(input, answers, certificate);
  if (!result.ok() || (result->fault && result->fault->file != "certificate")) {
    std::abort();
  }

  // The same bytes as all three files reach the other two readers.
  StringSource all[] = {
      {"input", text}, {"answers", text}, {"certificate", text}};
  Verify(all[0], all[1], all[2]).IgnoreError();
}

}  // namespace
}  // namespace qip

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  qip::Check({data, size});
  return 0;
}

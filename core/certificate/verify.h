// Runs checker.cc on files in any form that the solver reads. Only the reading
// is added here: the checker alone decides that answers are proved.

#ifndef CORE_CERTIFICATE_VERIFY_H_
#define CORE_CERTIFICATE_VERIFY_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "core/io/source.h"
#include "core/read/loader.h"

namespace qip {

struct Verification {
  // The first thing wrong with the answers or the certificate.
  struct Fault {
    // "answer", "form", or the condition of docs/certificates.md that fails.
    std::string kind;
    std::string cause;
    std::string file;
    // Each counts from 1, and is 0 if the fault has none.
    int64_t line = 0;
    int64_t case_number = 0;
    int64_t query = 0;
  };

  // How much was proved: all, unless there is a fault.
  int64_t cases = 0;
  int64_t answers = 0;
  std::optional<Fault> fault;
};

// Fails if a source cannot be read, or `input` is malformed or infeasible.
// Memory is linear in the largest case. `notes` hears of text that is skipped.
absl::StatusOr<Verification> Verify(Source& input, Source& answers,
                                    Source& certificate,
                                    const Notes& notes = {});

}  // namespace qip

#endif  // CORE_CERTIFICATE_VERIFY_H_

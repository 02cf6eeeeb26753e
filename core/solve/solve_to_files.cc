#include "core/solve/solve_to_files.h"

#include <memory>

#include "core/io/status.h"

namespace qip {

absl::Status SolveToFiles(Source& source, const OutputPaths& paths,
                          const Inputs& inputs, StreamOptions options) {
  std::unique_ptr<Sink> certificate;
  if (!paths.certificate.empty()) {
    if (SameOutput(paths.certificate, paths.answers)) {
      return Error("the answers and the certificate cannot go to one file");
    }
    QIP_ASSIGN_OR_RETURN(certificate, OpenOutput(paths.certificate, inputs));
  }
  QIP_ASSIGN_OR_RETURN(const auto answers, OpenOutput(paths.answers, inputs));
  options.certificate = certificate.get();
  QIP_RETURN_IF_ERROR(SolveStream(source, *answers, options));
  if (certificate != nullptr) QIP_RETURN_IF_ERROR(certificate->Commit());
  return answers->Commit();
}

}  // namespace qip

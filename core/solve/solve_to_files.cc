#include "core/solve/solve_to_files.h"

#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <memory>
#include <tuple>

#include "core/io/status.h"

namespace qip {
namespace {

// Equal for two names of one file, whether or not it has been made yet.
std::tuple<dev_t, ino_t, std::string> Identify(std::filesystem::path path) {
  struct stat about = {};
  if (path.empty() || path == "-" ? fstat(STDOUT_FILENO, &about) == 0
                                  : stat(path.c_str(), &about) == 0) {
    return {about.st_dev, about.st_ino, ""};
  }
  std::error_code error;
  for (int hops = 0; hops < 40 && is_symlink(path, error); ++hops) {
    path = path.parent_path() / read_symlink(path, error);
  }
  return {0, 0, weakly_canonical(absolute(path, error), error)};
}

}  // namespace

absl::Status SolveToFiles(Source& source, const OutputPaths& paths,
                          const Inputs& inputs, StreamOptions options) {
  std::unique_ptr<Sink> certificate;
  if (!paths.certificate.empty()) {
    const auto file = Identify(paths.certificate);
    if (file == Identify(paths.answers) && file != Identify("/dev/null")) {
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

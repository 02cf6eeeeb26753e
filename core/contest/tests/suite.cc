#include "core/contest/tests/suite.h"

#include "core/contest/generate/generate.h"
#include "core/contest/tests/keeping_folder.h"
#include "core/io/status.h"
#include "core/solve/solve_stream.h"

namespace qip {
namespace {

// The sample has the shape of the smallest point with k = 5.
constexpr const TestPoint& kSamplePoint = kTestPoints[4];

absl::Status WriteTest(const std::string& stem, const InputFile& file,
                       KeepingFolder& folder) {
  const std::string input = ToText(file);
  QIP_ASSIGN_OR_RETURN(const std::string answers, SolveText(input));
  QIP_RETURN_IF_ERROR(folder.Write(stem + ".in", input));
  return folder.Write(stem + ".ans", answers);
}

}  // namespace

absl::Status WriteSuite(const std::string& folder, absl::string_view judge,
                        uint64_t seed, Edition edition, const Notes& notes) {
  const Package package = PackageFor(judge);
  KeepingFolder out(folder, notes);
  for (const TestPoint& point : kTestPoints) {
    QIP_RETURN_IF_ERROR(WriteTest(package.stems[point.number - 1],
                                  MakePoint(point, seed, edition), out));
  }
  if (!package.sample_stem.empty()) {
    InputFile sample = MakePoint(kSamplePoint, ~seed, edition);
    sample.point = 0;
    QIP_RETURN_IF_ERROR(WriteTest(package.sample_stem, sample, out));
  }
  for (const auto& [path, text] : package.files) {
    QIP_RETURN_IF_ERROR(out.Write(path, text));
  }
  return absl::OkStatus();
}

}  // namespace qip

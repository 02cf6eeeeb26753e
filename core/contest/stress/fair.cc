#include "core/contest/stress/fair.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "core/contest/judge/referee.h"
#include "core/contest/process/interrupt.h"
#include "core/contest/rules/contest.h"
#include "core/io/status.h"
#include "core/read/batch_reader.h"
#include "core/solve/solved_case.h"
#include "core/tighten/tighten.h"

namespace qip {
namespace {

// A terminal or a pipe may stay silent for ever.
class Interruptible : public Source {
 public:
  explicit Interruptible(Source& source)
      : Source(source.name()), source_(source) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override {
    if (Interrupted()) return absl::CancelledError();
    return source_.Read(buffer, size);
  }

 private:
  Source& source_;
};

// Whether the cases of `file` are small enough to be the first of so many.
bool FitsAmong(const InputFile& file, int64_t cases) {
  int64_t number = 0;
  return std::ranges::all_of(file.cases, [&](const TestCase& test) {
    return test.problem.n() <= ContestVariables(cases, ++number);
  });
}

}  // namespace

bool IsFair(const InputFile& file) {
  Referee referee(file.point, std::ssize(file.cases));
  return !file.cases.empty() &&
         std::ranges::all_of(file.cases, [&](const TestCase& test) {
           return !referee.Add(test.problem, std::ssize(test.queries)) &&
                  Tighten(test.problem);
         });
}

bool IsValid(const InputFile& file) {
  return FitsAmong(file, std::ssize(file.cases)) && IsFair(file);
}

TestCase Filler(int k) { return {{k, {{1, 1}}}, {Query{}}}; }

InputFile Padded(InputFile file) {
  const size_t own = file.cases.size();
  int64_t cases = std::ssize(file.cases);
  while (cases < kContestCases && !FitsAmong(file, cases)) ++cases;
  file.cases.resize(cases, Filler(file.cases.back().problem.k));
  if (file.cases.size() > own && !IsValid(file)) file.cases.resize(own);
  return file;
}

absl::StatusOr<InputFile> ReadFair(Source& source, const Notes& notes) {
  InputFile file;
  Interruptible interruptible(source);
  BatchReader reader(interruptible, notes);
  std::optional<Referee> referee;
  QIP_RETURN_IF_ERROR(reader.ForEach([&](const Batch& batch) {
    const LoadedCase& loaded = *batch.loaded;
    if (!referee) referee.emplace(0, reader.cases());
    if (batch.first == 0) {
      if (const auto& broken = referee->Add(loaded.problem, loaded.queries)) {
        return Error(
            loaded.Place(loaded.line),
            "a right program may fail past the contest's limits: ", *broken);
      }
      QIP_RETURN_IF_ERROR(TightenOrExplain(loaded).status());
      file.cases.push_back({loaded.problem});
    }
    for (size_t i = 0; i < batch.count; ++i)
      file.cases.back().queries.push_back(batch.query(i));
    return absl::OkStatus();
  }));
  file.point = static_cast<int64_t>(reader.point());
  if (!IsFair(file)) {
    notes(absl::StrCat(source.name(), ": does not fit test point ",
                       reader.point(), ", so it is tried with C = 0"));
    file.point = 0;
  }
  return file;
}

}  // namespace qip

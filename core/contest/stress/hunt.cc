#include "core/contest/stress/hunt.h"

#include <chrono>
#include <cstddef>
#include <utility>

#include "core/contest/stress/fair.h"
#include "core/contest/stress/rounds.h"
#include "core/contest/stress/shrinker.h"
#include "core/contest/stress/time_out.h"
#include "core/io/status.h"

namespace qip {
namespace {

// Returns a function that tells whether so long has passed.
auto Timer(double seconds) {
  using Clock = std::chrono::steady_clock;
  return [end = Clock::now() + std::chrono::duration<double>(seconds)] {
    return Clock::now() >= end;
  };
}

}  // namespace

Hunt::Hunt(Judge judge, Options options)
    : judge_(std::move(judge)), options_(std::move(options)) {}

absl::Status Hunt::Run() {
  QIP_RETURN_IF_ERROR(Search());
  return findings_.failure ? Minimize(*findings_.failure) : absl::OkStatus();
}

absl::Status Hunt::Search() {
  const auto over = Timer(options_.search_seconds);
  int64_t round = 0;
  do {
    InputFile file =
        options_.input ? *options_.input : MakeRound(options_.seed, round++);
    QIP_ASSIGN_OR_RETURN(TestResult result, Execute(file, options_.time_limit));
    if (result.verdict != Verdict::kAccepted)
      findings_.failure = {std::move(file), std::move(result)};
  } while (!findings_.failure && !options_.input && !over());
  return absl::OkStatus();
}

absl::Status Hunt::Minimize(Failure& failure) {
  QIP_RETURN_IF_ERROR(CheckRepeats(failure));
  if (!findings_.repeats) return absl::OkStatus();

  bool pad = true;
  if (const InputFile padded = Padded(failure.file); padded != failure.file) {
    QIP_ASSIGN_OR_RETURN(TestResult result,
                         Execute(padded, options_.time_limit));
    pad = result.verdict == failure.result.verdict;
    if (pad) failure.result = std::move(result);
  }

  const absl::Status reduced = Reduce(failure, pad);
  const size_t own_cases = failure.file.cases.size();
  if (pad) failure.file = Padded(std::move(failure.file));
  findings_.out_of_time = absl::IsDeadlineExceeded(reduced);
  if (!findings_.out_of_time) QIP_RETURN_IF_ERROR(reduced);

  QIP_RETURN_IF_ERROR(DropFillers(failure, own_cases));
  return CheckRepeats(failure);
}

// With `pad`, the result of `failure` is that of its file once padded.
absl::Status Hunt::Reduce(Failure& failure, bool pad) {
  const auto attempt = [&](const InputFile& file, double seconds) {
    return Execute(pad ? Padded(file) : file, seconds);
  };
  if (failure.result.verdict == Verdict::kTimeLimit) {
    QIP_ASSIGN_OR_RETURN(findings_.repeats,
                         ShrinkTimeOut(failure, options_.time_limit, attempt));
    return absl::OkStatus();
  }
  const auto over = Timer(options_.shrink_seconds);
  return Shrink(failure,
                [&](const InputFile& file) -> absl::StatusOr<TestResult> {
                  if (over()) return absl::DeadlineExceededError("");
                  return attempt(file, options_.time_limit);
                });
}

// A time-out is too dear for this, and is repeated as it shrinks.
absl::Status Hunt::CheckRepeats(const Failure& failure) {
  if (failure.result.verdict == Verdict::kTimeLimit) return absl::OkStatus();
  double seconds_left = 1;
  for (int left = Patience(failure.file);
       left > 0 && seconds_left > 0 && findings_.repeats; --left) {
    QIP_ASSIGN_OR_RETURN(const TestResult result,
                         Execute(failure.file, options_.time_limit));
    findings_.repeats = result.verdict != Verdict::kAccepted;
    seconds_left -= result.seconds;
  }
  return absl::OkStatus();
}

// One filler may have to stay, as the case that trips over what another left.
absl::Status Hunt::DropFillers(Failure& failure, size_t own_cases) {
  for (const size_t cases : {own_cases, own_cases + 1}) {
    if (cases >= failure.file.cases.size()) break;
    InputFile bare = failure.file;
    bare.cases.resize(cases);
    QIP_ASSIGN_OR_RETURN(TestResult result, Execute(bare, options_.time_limit));
    if (result.verdict != failure.result.verdict) continue;
    findings_.hack = std::move(failure.file);
    failure = {std::move(bare), std::move(result)};
  }
  return absl::OkStatus();
}

absl::StatusOr<TestResult> Hunt::Execute(const InputFile& file,
                                         double seconds) {
  QIP_ASSIGN_OR_RETURN(TestResult result, judge_(file, seconds));
  ++runs_;
  if (result.verdict != Verdict::kAccepted) lines_ = CountLines(file);
  return result;
}

}  // namespace qip

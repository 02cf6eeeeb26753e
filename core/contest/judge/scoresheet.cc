#include "core/contest/judge/scoresheet.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "core/contest/judge/test_data.h"
#include "core/contest/process/interrupt.h"
#include "core/contest/tests/naming.h"
#include "core/io/quote.h"
#include "core/io/sink.h"
#include "core/io/status.h"
#include "core/io/words.h"

namespace qip {
namespace {

// Whether `path` names a regular file, and not just one of our descriptors.
bool CanBeReadAgain(const std::string& path) {
  struct stat about = {};
  return path != "-" && !path.starts_with("/dev/fd/") && path != "/dev/stdin" &&
         stat(path.c_str(), &about) == 0 && S_ISREG(about.st_mode);
}

// Replaces no file, and makes none if an earlier call has left the same text.
absl::StatusOr<std::string> SaveCopy(absl::string_view text) {
  for (int number = 1;; ++number) {
    const std::string path =
        absl::StrCat(TemporaryFolder(), "/qipctl-input-", number, ".in");
    Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0600));
    if (file.valid()) {
      QIP_RETURN_IF_ERROR(
          FileSink(Printable(path), std::move(file)).Write(text));
      return path;
    }
    if (errno != EEXIST) return SystemError(Printable(path), ": cannot create");
    if (!CanBeReadAgain(path)) continue;
    const auto old = OpenSource(path);
    if (old.ok() && (*old)->size() == std::ssize(text) &&
        ReadAll(**old).value_or("") == text) {
      return path;
    }
  }
}

// Judges test after test, and keeps the two that call for a second run.
class Examiner {
 public:
  explicit Examiner(Program& program) : program_(program) {}

  absl::StatusOr<TestResult> Judge(const Test& test) {
    if (program_.compile_error())
      return TestResult{.verdict = Verdict::kCompileError};
    QIP_ASSIGN_OR_RETURN(TestData data, ReadAndCheck(test));
    if (data.tidied) tidied_.push_back(test.name);
    std::optional<StringSource> answers;
    if (data.answers) answers.emplace(test.name, *data.answers);
    QIP_ASSIGN_OR_RETURN(TestResult result,
                         program_.Judge(data.input, std::nullopt,
                                        answers ? &*answers : nullptr));
    if (result.verdict == Verdict::kRuntimeError &&
        program_.IsRefusedMemory(data.input)) {
      result.verdict = Verdict::kMemoryLimit;
      result.detail = "was refused memory; " + result.detail;
    }

    const bool fair = data.broken_rule.empty();
    const bool accepted = result.verdict == Verdict::kAccepted;
    if (!accepted && !fair) {
      notes_.push_back(absl::StrCat(
          test.name,
          " is past the contest's limits, where a right program may "
          "fail: ",
          data.broken_rule));
    }
    // A wrong answer or a crash shrinks further, and faster, than the rest.
    const bool plain = result.verdict == Verdict::kWrongAnswer ||
                       result.verdict == Verdict::kRuntimeError;
    const int64_t rank = accepted ? result.peak_bytes : 2 * fair + plain;
    std::optional<Kept>& kept = accepted ? heaviest_ : failure_;
    if (!kept || rank > kept->rank)
      kept = {&test, std::move(data), result.verdict, rank};
    return result;
  }

  void Conclude(Scoresheet& sheet) && {
    if (!tidied_.empty()) {
      notes_.push_back(absl::StrCat("the program got a tidy copy of ",
                                    Count(std::ssize(tidied_), "input"),
                                    " that a validator would refuse, such as ",
                                    tidied_[0]));
    }
    if (heaviest_ && program_.LacksAddressSpace(heaviest_->data.input)) {
      notes_.push_back(absl::StrCat(
          heaviest_->test->name,
          " passes by resident memory, but fails with the same limit on "
          "address space, which NOI and LemonLime count"));
    }
    if (failure_) sheet.lead = FollowUp(*failure_);
    sheet.notes = std::move(notes_);
  }

 private:
  struct Kept {
    const Test* test;
    TestData data;
    Verdict verdict;
    int64_t rank;
  };

  Scoresheet::Lead FollowUp(const Kept& failure) {
    const TestFile& file = failure.test->input;
    Scoresheet::Lead lead = {
        failure.test->name,
        program_.Sanitize(failure.data.input, failure.verdict)};
    if (!failure.data.broken_rule.empty() || Interrupted()) return lead;
    if (file.holder == file.path && CanBeReadAgain(file.path)) {
      lead.path = file.path;
    } else if (const auto copy = SaveCopy(failure.data.input); copy.ok()) {
      lead.path = *copy;
    } else {
      notes_.emplace_back(copy.status().message());
    }
    return lead;
  }

  Program& program_;
  std::optional<Kept> heaviest_;  // Of those accepted, by memory.
  std::optional<Kept> failure_;
  std::vector<std::string> tidied_;
  std::vector<std::string> notes_;
};

}  // namespace

int Scoresheet::Count(Verdict verdict) const {
  return static_cast<int>(std::ranges::count_if(rows, [&](const Row& row) {
    return row.result.ok() && row.result->verdict == verdict;
  }));
}

int Scoresheet::CountUnjudged() const {
  return static_cast<int>(std::ranges::count_if(
      rows, [](const Row& row) { return !row.result.ok(); }));
}

std::optional<int> Scoresheet::Score() const {
  std::set<const TestPoint*> seen;
  int score = 0;
  for (const auto& [name, result] : rows) {
    const TestPoint* const point = PointNamed(name);
    if (point == nullptr) continue;
    if (!result.ok() || !seen.insert(point).second) return std::nullopt;
    if (result->verdict == Verdict::kAccepted) score += point->score;
  }
  return seen.size() == kTestPoints.size() ? std::optional(score)
                                           : std::nullopt;
}

absl::StatusOr<Scoresheet> JudgeTests(
    Program& program, absl::Span<const Test> tests,
    absl::FunctionRef<absl::Status(const Scoresheet::Row&)> take_row) {
  Scoresheet sheet;
  Examiner examiner(program);
  for (const Test& test : tests) {
    absl::StatusOr<TestResult> result = examiner.Judge(test);
    if (Interrupted()) return absl::CancelledError();
    // A program that cannot start will do no better on the next test.
    if (absl::IsFailedPrecondition(result.status())) return result.status();
    sheet.rows.push_back({test.name, std::move(result)});
    QIP_RETURN_IF_ERROR(take_row(sheet.rows.back()));
  }
  std::move(examiner).Conclude(sheet);
  if (Interrupted()) return absl::CancelledError();
  return sheet;
}

}  // namespace qip

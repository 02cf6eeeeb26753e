#include "core/contest/judge/scoresheet.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <set>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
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

// Judges test after test, and keeps what is to be said at the end.
class Examiner {
 public:
  explicit Examiner(Program& program) : program_(program) {}

  absl::StatusOr<TestResult> Judge(const Test& test) {
    if (program_.compile_error())
      return TestResult{.verdict = Verdict::kCompileError};
    QIP_ASSIGN_OR_RETURN(TestData data, ReadAndCheck(test));
    std::optional<StringSource> answers;
    if (data.answers) answers.emplace(test.name, *data.answers);
    QIP_ASSIGN_OR_RETURN(TestResult result,
                         program_.Judge(data.input, std::nullopt,
                                        answers ? &*answers : nullptr));
    program_.CheckRefusals(data.input, result);
    if (data.tidied) tidied_.push_back(test.name);
    if (!cramped_ && program_.LacksAddressSpace(data.input, result)) {
      cramped_ = true;
      notes_.push_back(
          test.name +
          " passes by resident memory, but fails with the same limit on "
          "address space, which NOI and LemonLime count");
    }
    if (result.verdict != Verdict::kAccepted)
      Consider({&test, std::move(data), result.verdict});
    return result;
  }

  void Conclude(Scoresheet& sheet) && {
    if (!tidied_.empty()) {
      notes_.push_back(absl::StrCat("the program got a tidy copy of ",
                                    Count(std::ssize(tidied_), "input"),
                                    " that a validator would refuse, such as ",
                                    tidied_[0]));
    }
    if (best_) sheet.lead = FollowUp(*best_);
    sheet.notes = std::move(notes_);
  }

 private:
  struct Failed {
    // A wrong answer or a crash shrinks further, and faster, than the rest.
    std::pair<bool, bool> Worth() const {
      return {!data.broken_rule, verdict == Verdict::kWrongAnswer ||
                                     verdict == Verdict::kRuntimeError};
    }

    const Test* test;
    TestData data;
    Verdict verdict;
  };

  void Consider(Failed failed) {
    if (failed.data.broken_rule) {
      notes_.push_back(absl::StrCat(
          failed.test->name,
          " is past the contest's limits, where a right program may fail: ",
          *failed.data.broken_rule));
    }
    if (!best_ || failed.Worth() > best_->Worth()) best_ = std::move(failed);
  }

  Scoresheet::Lead FollowUp(const Failed& failed) {
    const auto& [test, data, verdict] = failed;
    const auto fault = program_.Sanitize(data.input, verdict);
    if (!fault.ok()) notes_.emplace_back(fault.status().message());
    Scoresheet::Lead lead = {test->name, fault.value_or(std::nullopt)};
    if (data.broken_rule || Interrupted()) return lead;
    const TestFile& file = test->input;
    if (file.holder == file.path && CanBeReadAgain(file.path)) {
      lead.path = file.path;
    } else if (const auto copy = SaveCopy(data.input); copy.ok()) {
      lead.path = *copy;
    } else {
      notes_.emplace_back(copy.status().message());
    }
    return lead;
  }

  Program& program_;
  std::optional<Failed> best_;
  bool cramped_ = false;  // Whether a test has lacked address space.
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

#include "core/contest/judge/test_data.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "core/contest/compare/comparison.h"
#include "core/contest/judge/referee.h"
#include "core/contest/process/interrupt.h"
#include "core/io/input_file.h"
#include "core/io/status.h"
#include "core/read/batch_reader.h"

namespace qip {
namespace {

// Keeps all that is read through it, since a pipe can be read but once.
class Recorder : public Source {
 public:
  explicit Recorder(std::unique_ptr<Source> source)
      : Source(source->name()), source_(std::move(source)) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override {
    if (Interrupted()) return absl::CancelledError();
    QIP_ASSIGN_OR_RETURN(const Got got, source_->Read(buffer, size));
    text.append(buffer, got.size);
    return got;
  }

  std::string text;

 private:
  std::unique_ptr<Source> source_;
};

absl::StatusOr<TestData> Tidy(const Recorder& input) {
  TestData test;
  std::optional<Referee> referee;
  StringSource source(input.name(), input.text);
  BatchReader reader(source, nullptr);
  QIP_RETURN_IF_ERROR(reader.ForEach([&](const Batch& batch) {
    const Case& problem = batch.loaded->problem;
    if (batch.first == 0) {
      const int64_t queries = batch.loaded->queries;
      if (!referee) referee.emplace(0, reader.cases());
      test.broken_rule = referee->Add(problem, queries);
      AppendCase(problem, queries, test.input);
    }
    for (size_t i = 0; i < batch.count; ++i)
      AppendQuery(batch.query(i), problem.k, test.input);
    return absl::OkStatus();
  }));
  test.input.insert(0, absl::StrCat(reader.point(), " ", reader.cases(), "\n"));
  test.tidied = test.input != input.text;
  return test;
}

}  // namespace

absl::StatusOr<TestData> ReadAndCheck(const Test& test) {
  QIP_ASSIGN_OR_RETURN(auto file, test.input.open());
  Recorder input(std::move(file));
  std::optional<Recorder> answers;
  if (test.answers) {
    QIP_ASSIGN_OR_RETURN(file, test.answers->open());
    answers.emplace(std::move(file));
  }
  QIP_RETURN_IF_ERROR(CheckTest(input, answers ? &*answers : nullptr));
  QIP_ASSIGN_OR_RETURN(TestData checked, Tidy(input));
  if (answers) checked.answers = std::move(answers->text);
  return checked;
}

}  // namespace qip

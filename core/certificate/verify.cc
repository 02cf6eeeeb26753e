#include "core/certificate/verify.h"

#include <algorithm>
#include <deque>
#include <functional>
#include <initializer_list>
#include <memory>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/read/batch_reader.h"
#include "core/read/cursor.h"
#include "core/read/token_reader.h"
#include "core/solve/solved_case.h"

// The checker is one file, with no header, so that it can be read and built
// alone. It reports a fault by throwing, and nothing thrown leaves this file.
#define CHECKER_WITHOUT_MAIN
#include "core/certificate/checker.cc"  // NOLINT(bugprone-suspicious-include)

namespace qip {
namespace {

// The numbers of an input, by way of the loader and its messages. After an
// error it seems to the checker to end.
class InputNumbers : public checker::Reader {
 public:
  InputNumbers(Source& source, const Notes& notes) : reader_(source, notes) {}

  std::string Title() override { return ""; }

  std::optional<int64_t> Next() override {
    while (numbers_.empty()) {
      if (batch_.ok()) batch_ = reader_.Next();
      if (!batch_.ok() || *batch_ == nullptr) return std::nullopt;
      Unpack(**batch_);
    }
    const int64_t number = numbers_.front();
    numbers_.pop_front();
    return number;
  }

  absl::Status status() const { return batch_.status(); }

  // What is wrong with the case at hand or with the rest of the input, which
  // is then to blame for whatever the checker has found.
  absl::Status FindFault() {
    QIP_RETURN_IF_ERROR(status());
    if (loaded_ != nullptr) {
      const absl::Status feasible = TightenOrExplain(*loaded_).status();
      if (!feasible.ok()) return reader_.Explain(feasible);
    }
    return reader_.ForEach([](const Batch& batch) {
      return batch.first > 0 ? absl::OkStatus()
                             : TightenOrExplain(*batch.loaded).status();
    });
  }

 private:
  void Add(std::initializer_list<int64_t> numbers) {
    for (const int64_t number : numbers) numbers_.push_back(number);
  }

  void Unpack(const Batch& batch) {
    const Case& problem = batch.loaded->problem;
    if (loaded_ == nullptr) Add({0, reader_.cases()});
    if (std::exchange(loaded_, batch.loaded) != batch.loaded) {
      Add({problem.k, problem.n(), problem.m(), loaded_->queries});
      for (const auto [l, r] : problem.ranges) Add({l, r});
      for (const auto [p, q, b] : problem.gaps) Add({p + 1, q + 1, b});
    }
    numbers_.insert(numbers_.end(), batch.weights,
                    batch.weights + batch.count * (problem.k - 2));
  }

  BatchReader reader_;
  absl::StatusOr<const Batch*> batch_ = nullptr;
  std::shared_ptr<const LoadedCase> loaded_;
  std::deque<int64_t> numbers_;
};

// The numbers of an answer file or a certificate, with lines of text skipped
// unless they start with a number, which might be a wrong answer. After an
// error it seems to the checker to end.
class FileNumbers : public checker::Reader {
 public:
  FileNumbers(Source& source, const Notes& notes)
      : name_(source.name()),
        notes_(notes),
        reader_(source, MixedLine::kTokens) {
    cursor_.Start(reader_.tokens());
  }

  // The line that names the format, in plain ASCII with single spaces.
  std::string Title() override {
    wants_title_ = true;
    SkipText();
    wants_title_ = false;
    std::ranges::replace_if(title_, std::not_fn(absl::ascii_isgraph), ' ');
    absl::RemoveExtraAsciiWhitespace(&title_);
    return title_;
  }

  std::optional<int64_t> Next() override {
    if (!SkipText()) return std::nullopt;
    shares_line_ = cursor_.next_line() == line_;
    line_ = cursor_.next_line();
    const uint64_t token = cursor_.Take();
    return token < kWord ? static_cast<int64_t>(token) : -1;
  }

  const std::string& name() const { return name_; }
  const absl::Status& status() const { return status_; }

  // Of the number read last: its line, and whether another stood before it.
  int64_t line() const { return line_; }
  bool shares_line() const { return shares_line_; }

 private:
  // Returns whether a number follows.
  bool SkipText() {
    while (status_.ok()) {
      while (const TextLine* text = cursor_.TakeText()) See(*text);
      if (!cursor_.done()) return true;
      if (reader_.done()) break;
      status_ = reader_.Advance();
      cursor_.Start(reader_.tokens());
    }
    return false;
  }

  void See(const TextLine& text) {
    if (wants_title_ && absl::StrContains(text.text, "qipctl-certificate")) {
      title_ = text.text.substr(0, text.text.find('#'));
      line_ = cursor_.LineOf(text);
      wants_title_ = false;
    } else if (notes_ && !text.comment && !std::exchange(noted_, true)) {
      notes_(absl::StrCat(name_, ":", cursor_.LineOf(text), ": skipped ",
                          Quote(text.text), " and any further text"));
    }
  }

  const std::string& name_;
  const Notes& notes_;
  TokenReader reader_;
  Cursor cursor_;
  absl::Status status_;
  int64_t line_ = 0;
  bool shares_line_ = false;
  bool wants_title_ = false;
  std::string title_;
  bool noted_ = false;
};

}  // namespace

absl::StatusOr<Verification> Verify(Source& input, Source& answers,
                                    Source& certificate, const Notes& notes) {
  InputNumbers problem(input, notes);
  FileNumbers claims(answers, notes);
  FileNumbers proof(certificate, notes);
  checker::Place at;
  std::optional<Verification::Fault> fault;
  try {
    checker::Check(problem, claims, proof, at);
  } catch (const checker::Reader::Fault& thrown) {
    QIP_RETURN_IF_ERROR(problem.FindFault());
    if (thrown.file == &problem) return Error(input.name(), ": ", thrown.cause);
    const FileNumbers& file = thrown.file == &claims ? claims : proof;
    // The conditions are about a whole section, not the line read last.
    const bool has_line = thrown.kind == "form" || thrown.kind == "answer";
    fault = {thrown.kind, thrown.cause, file.name(), has_line ? file.line() : 0,
             at.number,   at.query};
    if (&file == &claims && claims.line() == 1 && claims.shares_line()) {
      fault->cause += " (if these are witnesses, keep the first column)";
    }
  }
  QIP_RETURN_IF_ERROR(problem.status());
  QIP_RETURN_IF_ERROR(claims.status());
  QIP_RETURN_IF_ERROR(proof.status());
  return Verification{at.cases, at.answers, std::move(fault)};
}

}  // namespace qip

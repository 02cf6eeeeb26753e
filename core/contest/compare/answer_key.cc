#include "core/contest/compare/answer_key.h"

#include <cassert>

#include "absl/status/status.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/io/words.h"

namespace qip {

AnswerKey::AnswerKey(Source* input, Source* answers, const Notes& notes) {
  assert(input != nullptr || answers != nullptr);
  if (answers != nullptr) file_.emplace(*answers, MixedLine::kText);
  if (input == nullptr) return;
  input_name_ = input->name();
  oracle_.emplace(*input, notes);
}

absl::Status AnswerKey::Advance() {
  if (oracle_) QIP_RETURN_IF_ERROR(oracle_->Advance());
  if (file_) QIP_RETURN_IF_ERROR(ReadAnswer());
  if (oracle_ && file_ && file_->word().value != oracle_->answer()) {
    QIP_ASSIGN_OR_RETURN(const Fault fault, FindDisagreement());
    return oracle_->Blame(fault.In(file_->form().name()));
  }
  count_ += answer() ? 1 : 0;
  return absl::OkStatus();
}

absl::Status AnswerKey::ReadAnswer() {
  const std::string& name = file_->form().name();
  const Word& word = file_->word();
  const auto no_answer = [&word] {
    return Fault{word.line, "expected an answer, found " + Quote(word.text)};
  };
  std::optional<Fault> text;
  QIP_RETURN_IF_ERROR(file_->Advance());
  while (word.kind == Word::kText || word.kind == Word::kComment) {
    if (word.kind == Word::kText && !text) text = no_answer();
    has_text_ = true;
    QIP_RETURN_IF_ERROR(file_->Advance());
  }
  if (word.kind == Word::kNumeral) return no_answer().In(name);
  if (file_->looks_like_input()) {
    return Fault{1, "expected answers, but this looks like an input file"}.In(
        name);
  }
  const bool first = count_ == 0;
  const bool end = word.kind == Word::kEnd;
  if (text) {
    // A title comes before all the answers, or after them.
    if (first == end) return text->In(name);
    title_ = text;
  }
  if (first && end && (!oracle_ || oracle_->answer())) {
    return Error(name, ": the answer file is empty");
  }
  return absl::OkStatus();
}

// Says why the answer file and the oracle part ways here.
absl::StatusOr<Fault> AnswerKey::FindDisagreement() {
  const Word word = file_->word();
  if (!oracle_->answer()) {
    return Fault{word.line,
                 absl::StrCat("there is more after the ",
                              Count(count_, "answer"), " to ", input_name_)};
  }
  // Such text stands where this answer should.
  if (title_ && (count_ == 0 || title_->line == word.line)) return *title_;

  const Explanation query = oracle_->Explain(0, std::nullopt).value();
  const std::string place =
      absl::StrCat("case ", query.case_number, ", query ", query.query_number,
                   " of ", input_name_);
  QIP_RETURN_IF_ERROR(file_->Advance());
  QIP_RETURN_IF_ERROR(oracle_->Advance());
  if (word.kind == Word::kEnd ||
      (file_->word().kind == Word::kEnd && file_->form().ends_in_word() &&
       absl::StartsWith(absl::StrCat(query.optimum), word.Written()))) {
    return Fault{word.line, "the answer file is cut short at " + place};
  }
  const std::string unless =
      " (unless " + input_name_ + " is cut short inside its last number)";
  return Fault{
      word.line,
      absl::StrCat(
          "the answer file is wrong, or is for another input: the optimum for ",
          place, " is ", query.optimum, ", not ", word.Written(),
          oracle_->answer() ? "" : unless)};
}

}  // namespace qip

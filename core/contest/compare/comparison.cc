#include "core/contest/compare/comparison.h"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/contest/compare/answer_key.h"
#include "core/contest/compare/answer_reader.h"
#include "core/io/quote.h"
#include "core/io/status.h"

namespace qip {
namespace {

// Text in an output may be a stray line, or may stand in an answer's place, as
// "nan" does. Only what follows can tell. So text with no digit is set aside,
// and takes the place of the answer if the next number is not that answer.
class Comparer {
 public:
  Comparer(Source& output, AnswerKey& key)
      : output_(output, MixedLine::kTokens), key_(key) {}

  absl::StatusOr<Comparison> Run() && {
    QIP_RETURN_IF_ERROR(output_.Advance());
    QIP_RETURN_IF_ERROR(key_.Advance());
    while (const std::optional<int64_t> answer = key_.answer()) {
      QIP_RETURN_IF_ERROR(Match(*answer));
      QIP_RETURN_IF_ERROR(key_.Advance());
    }
    while (output_.word().kind != Word::kEnd) {
      result_.found += AtText() ? 0 : 1;
      QIP_RETURN_IF_ERROR(Pass());
    }
    result_.expected = key_.count();
    result_.solved = key_.oracle() != nullptr;
    result_.output_is_input =
        output_.looks_like_input() && !result_.values_agree();
    result_.cut = FindCut();
    QIP_RETURN_IF_ERROR(BlameAnswerFile());
    ListFaults();
    return std::move(result_);
  }

 private:
  static constexpr size_t kMostSetAside = 1024;

  bool AtText() const {
    const Word::Kind kind = output_.word().kind;
    return kind == Word::kText || kind == Word::kComment;
  }

  absl::Status Match(int64_t answer) {
    // Within a run of equal answers, a match proves nothing about the text.
    if (!aside_.empty() && matched_ && *matched_ != answer) aside_.clear();
    const Word& word = output_.word();
    while (AtText()) {
      if (word.kind == Word::kText && aside_.size() < kMostSetAside &&
          std::ranges::none_of(word.text, absl::ascii_isdigit)) {
        aside_.push_back({key_.count(), answer, word.text});
      }
      QIP_RETURN_IF_ERROR(Pass());
    }
    if (word.value == answer) {
      matched_ = answer;
      return TakeNumber();
    }
    matched_.reset();
    if (!aside_.empty()) {
      TakeText(answer);
    } else if (word.kind != Word::kEnd) {
      ++result_.wrong;
      Note({key_.count(), answer, word.Written(), word.value});
      return TakeNumber();
    } else if (result_.found + 1 == key_.count()) {
      Note({key_.count(), answer});
    }
    return absl::OkStatus();
  }

  // Lets the first text set aside stand for an answer.
  void TakeText(int64_t answer) {
    Difference difference = std::move(aside_.front());
    aside_.pop_front();
    const std::vector<Difference>& noted = result_.differences;
    if (!noted.empty() && noted.back().number >= difference.number) {
      difference = {key_.count(), answer, difference.written};
    }
    ++result_.found;
    ++result_.wrong;
    Note(std::move(difference));
  }

  absl::Status TakeNumber() {
    ++result_.found;
    if (output_.word().line != key_.line() && !stray_ && !text_) {
      stray_ = {output_.word().line,
                absl::StrCat("answer ", key_.count(),
                             ", which belongs on line ", key_.line())};
    }
    return Pass();
  }

  // Leaves a word of the output behind.
  absl::Status Pass() {
    const Word& word = output_.word();
    if (word.kind != Word::kInteger) {
      result_.readable = std::min(result_.readable, words_);
      if (AtText() && !text_) {
        text_ = {word.line, "the text " + Quote(word.text)};
      } else if (!AtText() && !numeral_) {
        numeral_ = {word.line,
                    Quote(word.text) + ", which is no plain 64-bit integer"};
      }
    }
    ++words_;
    return output_.Advance();
  }

  void Note(Difference difference) {
    if (result_.differences.size() == kShownDifferences) return;
    if (const Oracle* oracle = key_.oracle()) {
      difference.explanation =
          oracle->Explain(key_.count() - difference.number, difference.value);
    }
    result_.differences.push_back(std::move(difference));
  }

  Comparison::Cut FindCut() const {
    using enum Comparison::Cut;
    if (result_.wrong != 1) return kNeither;
    const Difference& only = result_.differences.front();
    const std::string expected = absl::StrCat(only.expected);
    const std::string written = only.written.value_or("");
    if (only.number == result_.found && output_.form().ends_in_word() &&
        absl::StartsWith(expected, written)) {
      return kOutput;
    }
    if (only.number == result_.expected && !result_.solved &&
        key_.file()->form().ends_in_word() && only.value &&
        absl::StartsWith(absl::StrCat(*only.value), expected)) {
      return kAnswerFile;
    }
    return kNeither;
  }

  // With no input, only a longer output can show that answers are missing.
  absl::Status BlameAnswerFile() const {
    if (result_.solved || result_.found <= result_.expected ||
        result_.output_is_input) {
      return absl::OkStatus();
    }
    const std::string& name = key_.file()->form().name();
    if (const auto& title = key_.title()) return title->In(name);
    if (result_.cut != Comparison::Cut::kAnswerFile) return absl::OkStatus();
    return Fault{key_.file()->word().line,
                 "the answer file is cut short inside this number"}
        .In(name);
  }

  void ListFaults() {
    const FormScanner& form = output_.form();
    for (int kind = 0; kind <= FormScanner::kDoubledSpace; ++kind) {
      const Faults& faults = form.faults()[kind];
      if (faults.count == 0) continue;
      if (kind <= FormScanner::kPlusSign) {
        result_.malformed.push_back(faults.first[0]);
      } else if (!key_.file() || key_.file()->form().faults()[kind] != faults) {
        result_.misplaced.push_back(faults.first[0]);
      }
    }
    if (numeral_) result_.malformed.push_back(*numeral_);
    if (text_) result_.malformed.push_back(*text_);
    if (stray_) result_.misplaced.push_back(*stray_);
    std::ranges::stable_sort(result_.malformed, {}, &Fault::line);
    std::ranges::stable_sort(result_.misplaced, {}, &Fault::line);
    result_.readable =
        std::min(result_.readable, form.plain_words().value_or(INT64_MAX));
  }

  AnswerReader output_;
  AnswerKey& key_;
  Comparison result_;
  int64_t words_ = 0;               // Of the output, that have been passed.
  std::optional<int64_t> matched_;  // The last answer, if the output had it.
  std::deque<Difference> aside_;
  // The first of each.
  std::optional<Fault> numeral_;
  std::optional<Fault> text_;
  std::optional<Fault> stray_;
};

}  // namespace

Verdict Comparison::Judge(Checker checker) const {
  if (checker == Checker::kLines) {
    if (!values_agree()) return Verdict::kWrongAnswer;
    return malformed.empty() && misplaced.empty() ? Verdict::kAccepted
                                                  : Verdict::kWrongFormat;
  }
  // ncmp stops at whichever comes first, and counts the numbers last.
  if (!malformed.empty() && (wrong == 0 || readable < differences[0].number)) {
    return Verdict::kWrongFormat;
  }
  return values_agree() ? Verdict::kAccepted : Verdict::kWrongAnswer;
}

absl::Status CheckTest(Source& input, Source* answers) {
  AnswerKey key(&input, answers, nullptr);
  do {
    QIP_RETURN_IF_ERROR(key.Advance());
  } while (key.answer());
  return absl::OkStatus();
}

absl::StatusOr<Comparison> Compare(Source& output, Source* input,
                                   Source* answers, const Notes& notes) {
  AnswerKey key(input, answers, notes);
  return Comparer(output, key).Run();
}

}  // namespace qip

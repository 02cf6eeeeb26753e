#include "core/contest/compare/comparison.h"

#include <algorithm>
#include <utility>

#include "absl/strings/numbers.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/io/words.h"

namespace qip {
namespace {

using Answers = absl::Span<const int64_t>;

// An answer file, with the interface of an Oracle.
class AnswerFile {
 public:
  explicit AnswerFile(Source& source) : name_(source.name()), reader_(source) {}

  absl::StatusOr<Answers> Next() {
    QIP_ASSIGN_OR_RETURN(const auto tokens, reader_.Next());
    if (reader_.looks_like_input()) {
      return Error(name_,
                   ":1: expected answers, but this looks like an input "
                   "file; give it with --input");
    }
    answers_.assign(tokens.begin(), tokens.end());
    for (size_t i = 0; i < tokens.size(); ++i) {
      if (tokens[i] < kWord) continue;
      const std::string word = reader_.Spell(tokens[i]);
      if (absl::SimpleAtoi(word, &answers_[i])) continue;
      const auto& fault = reader_.first_word();
      return Error(name_, ":", fault ? fault->line : 1,
                   ": expected an answer, found ", Quote(word));
    }
    return Answers(answers_);
  }

  static std::optional<Explanation> Explain(size_t, std::optional<int64_t>) {
    return std::nullopt;
  }

 private:
  std::string name_;
  AnswerReader reader_;
  std::vector<int64_t> answers_;
};

// `Truth` is an Oracle or an AnswerFile.
template <typename Truth>
class Comparer {
 public:
  Comparer(Source& output, Truth& truth) : reader_(output), truth_(truth) {}

  absl::StatusOr<Comparison> Run() && {
    while (true) {
      QIP_ASSIGN_OR_RETURN(const Answers answers, truth_.Next());
      if (answers.empty()) break;
      if (result_.found == result_.expected)
        QIP_RETURN_IF_ERROR(Match(answers));
      result_.expected += std::ssize(answers);
    }
    do {
      result_.found += std::ssize(tokens_);
      QIP_ASSIGN_OR_RETURN(tokens_, reader_.Next());
    } while (!tokens_.empty());
    result_.form_faults = reader_.Faults();
    result_.output_is_input =
        reader_.looks_like_input() && !result_.values_agree();
    return std::move(result_);
  }

 private:
  // Goes through `answers`, or as far as the output does.
  absl::Status Match(Answers answers) {
    for (size_t i = 0; i < answers.size(); ++i) {
      if (tokens_.empty()) {
        QIP_ASSIGN_OR_RETURN(tokens_, reader_.Next());
      }
      if (tokens_.empty()) {
        Note({result_.found + 1, answers[i]}, i);
        break;
      }
      const uint64_t token = tokens_.front();
      tokens_.remove_prefix(1);
      ++result_.found;
      const std::optional<int64_t> value =
          token < kWord ? static_cast<int64_t>(token)
                        : ValueOfWord(reader_.Spell(token));
      if (value == answers[i]) continue;
      ++result_.wrong;
      Note({result_.found, answers[i], reader_.Spell(token), value}, i);
    }
    return absl::OkStatus();
  }

  void Note(Difference difference, size_t i) {
    if (result_.differences.size() == kShownDifferences) return;
    difference.explanation = truth_.Explain(i, difference.value);
    result_.differences.push_back(std::move(difference));
  }

  AnswerReader reader_;
  Truth& truth_;
  absl::Span<const uint64_t> tokens_;  // Read, and not yet matched.
  Comparison result_;
};

}  // namespace

Verdict Comparison::Judge(Checker checker) const {
  const bool refused =
      std::ranges::any_of(form_faults, [checker](const FormFault& fault) {
        return fault.fails_tokens || checker == Checker::kLines;
      });
  if (refused && (checker == Checker::kTokens || values_agree()))
    return Verdict::kWrongFormat;
  return values_agree() ? Verdict::kAccepted : Verdict::kWrongAnswer;
}

absl::StatusOr<Comparison> CompareWithAnswers(Source& output, Source& answers) {
  AnswerFile truth(answers);
  return Comparer(output, truth).Run();
}

absl::StatusOr<Comparison> CompareWithOwn(Source& output, Source& input,
                                          Notes notes) {
  Oracle truth(input, std::move(notes));
  return Comparer(output, truth).Run();
}

absl::Status AddExplanations(const std::string& input_path,
                             Comparison& comparison) {
  QIP_ASSIGN_OR_RETURN(const auto input, OpenSource(input_path));
  if (comparison.differences.empty()) return absl::OkStatus();
  Oracle oracle(*input, nullptr);
  std::vector<Difference> explained = comparison.differences;
  auto next = explained.begin();
  int64_t passed = 0;
  // To the end, since only then is the input known to have been read rightly.
  while (true) {
    QIP_ASSIGN_OR_RETURN(const Answers answers, oracle.Next());
    if (answers.empty()) break;
    for (; next != explained.end() &&
           next->number <= passed + std::ssize(answers);
         ++next) {
      next->explanation =
          oracle.Explain(next->number - 1 - passed, next->value);
    }
    passed += std::ssize(answers);
  }
  if (passed != comparison.expected) {
    return Error(input->name(), ": has ", Count(passed, "query", "queries"),
                 ", but there are ", Count(comparison.expected, "answer"));
  }
  comparison.differences = std::move(explained);
  return absl::OkStatus();
}

}  // namespace qip

#include "core/contest/validate/validation.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "core/contest/rules/rules.h"
#include "core/contest/validate/form_scanner.h"
#include "core/io/quote.h"
#include "core/io/words.h"
#include "core/read/bounds.h"
#include "core/read/cursor.h"
#include "core/read/guess.h"
#include "core/read/token_reader.h"
#include "core/solve/solved_case.h"
#include "core/tighten/tighten.h"

namespace qip {
namespace {

// Unlike the loader, this takes a line for a line, and goes on after a fault
// for as long as it knows which line is due.
class Validator {
 public:
  explicit Validator(const TestPoint* point) : result_{.point = point} {}

  void Feed(const Tokens& tokens) {
    cursor_.Start(tokens);
    while (true) {
      while (const TextLine* text = cursor_.TakeText()) TakeText(*text);
      if (cursor_.done()) return;
      if (cursor_.next_line() != line_.number) StartLine(cursor_.next_line());
      const uint64_t value = cursor_.Take();
      if (value >= kWord && line_.word.empty()) {
        line_.word = tokens.Spell(value);
        line_.word_column = line_.count;
      }
      if (line_.count < kWidestLine) line_.values[line_.count] = value;
      ++line_.count;
    }
  }

  Validation Finish(const FormScanner& form) && {
    const int64_t last = std::max<int64_t>(line_.number, 1);
    StartLine(last);
    if (!lost_ && layout_.part() != Part::kEnd)
      Add("cut-short", layout_.CutShort());
    for (const Faults& faults : form.faults()) {
      if (faults.count > 0) result_.faults.push_back(faults);
    }
    std::ranges::stable_sort(result_.faults, {}, [](const Faults& faults) {
      return faults.first.front().line;
    });
    if (result_.point != nullptr && result_.point->property == Property::kC) {
      result_.notes.emplace_back(
          "property C is a fact about the generator, and cannot be checked");
    }
    return std::move(result_);
  }

 private:
  struct Line {
    int64_t number = 0;
    int64_t count = 0;
    std::array<uint64_t, kWidestLine> values = {};
    std::string word;  // The first token that is no plain integer.
    int64_t word_column = 0;
  };

  void StartLine(int64_t number) {
    if (line_.count > 0 && !lost_) CheckLine();
    line_ = {.number = number};
  }

  void TakeText(const TextLine& text) {
    AddAt(cursor_.LineOf(text), "text", "the text " + Quote(text.text));
    if (!text.starts_like_data) return;
    // It was meant as the line due, which must not fall to the next one.
    StartLine(cursor_.LineOf(text));
    if (!lost_ && layout_.part() != Part::kHeader) SkipLine();
  }

  void CheckLine() {
    const Part part = layout_.part();
    const Bounds bounds(part, loaded_.problem);
    const auto numbers = absl::MakeSpan(line_.values.data(), layout_.width());
    if (part == Part::kEnd) {
      Add("left-over", absl::StrCat("there is more after the ",
                                    Count(layout_.cases(), "case")));
      lost_ = true;
    } else if (line_.count != layout_.width()) {
      const auto guess = part == Part::kHeader
                             ? GuessOtherFile(line_.values[0], line_.count)
                             : std::nullopt;
      Add("layout", guess.value_or(layout_.WrongWidth(line_.count)));
      SkipLine();
    } else if (!line_.word.empty()) {
      Add("number",
          layout_.Name() + bounds.ExplainWord(line_.word_column, line_.word));
      SkipLine();
    } else if (!bounds.Admit(numbers)) {
      constexpr absl::string_view kKinds[] = {"cases", "sizes", "range", "gap",
                                              "weight"};
      Add(kKinds[static_cast<int>(part)],
          layout_.Name() + bounds.Explain(numbers));
      SkipLine();
    } else {
      TakeLine();
      Advance();
    }
  }

  // Passes a line whose numbers are of no use.
  void SkipLine() {
    const Part part = layout_.part();
    if (part == Part::kEnd) return;
    if (part == Part::kHeader || part == Part::kSizes) {
      lost_ = true;
      result_.notes.push_back(absl::StrCat(
          "after line ", line_.number, " only the format could be checked"));
      return;
    }
    // With a constraint left out, a contradiction is still a contradiction.
    const auto k = static_cast<uint64_t>(loaded_.problem.k);
    line_.values = {1, part == Part::kRange ? k : 1, 0};
    TakeLine();
    Advance();
  }

  void TakeLine() {
    const auto [a, b, c, d] = line_.values;
    Case& problem = loaded_.problem;
    switch (layout_.part()) {
      case Part::kHeader:
        return TakeHeader(a, static_cast<int64_t>(b));
      case Part::kSizes:
        return TakeSizes({static_cast<int>(a), static_cast<int64_t>(b),
                          static_cast<int64_t>(c), static_cast<int64_t>(d)});
      case Part::kRange:
        loaded_.lines.Mark(problem.n(), line_.number);
        return problem.ranges.push_back(RangeOf(a, b));
      case Part::kGap:
        if (c >= static_cast<uint64_t>(problem.k)) {
          Add("gap", absl::StrCat(layout_.Name(), "b must be below k = ",
                                  problem.k, ", found ", c));
        }
        loaded_.lines.Mark(problem.n() + problem.m(), line_.number);
        return problem.gaps.push_back(GapOf(a, b, c));
      default:
        return;
    }
  }

  void TakeHeader(uint64_t point, int64_t cases) {
    if (point > kTestPoints.size()) {
      Add("point", absl::StrCat("C must be 0 to 22, found ", point));
    }
    if (result_.point == nullptr) result_.point = FindTestPoint(point);
    layout_.SetCases(cases);
    rules_.emplace(result_.point, cases,
                   [this](absl::string_view kind, const std::string& message) {
                     Add(kind, layout_.Name() + message);
                   });
  }

  void TakeSizes(const Sizes& sizes) {
    if (rules_) rules_->Add(sizes);
    layout_.SetSizes(sizes.k, sizes.n, sizes.m, sizes.q);
    loaded_ = {.problem = {.k = sizes.k}, .number = layout_.case_number()};
  }

  void Advance() {
    const auto in_constraints = [this] {
      return layout_.part() == Part::kRange || layout_.part() == Part::kGap;
    };
    const bool was_in_constraints = in_constraints();
    layout_.Advance(1);
    if (!was_in_constraints || in_constraints() || Tighten(loaded_.problem))
      return;
    const Infeasibility why = ExplainInfeasible(loaded_);
    AddAt(why.line, "infeasible",
          absl::StrCat("case ", loaded_.number, ": ", why.cause));
  }

  void Add(absl::string_view kind, absl::string_view message) {
    AddAt(line_.number, kind, message);
  }

  void AddAt(int64_t line, absl::string_view kind, absl::string_view message) {
    std::vector<Faults>& all = result_.faults;
    auto found = std::ranges::find_if(
        all, [kind](const Faults& known) { return known.kind == kind; });
    if (found == all.end()) found = all.insert(found, {std::string(kind)});
    found->Add(line, message);
  }

  Validation result_;
  Cursor cursor_;
  Line line_;
  Layout layout_;
  bool lost_ = false;
  std::optional<Rules> rules_;
  LoadedCase loaded_;
};

}  // namespace

absl::StatusOr<Validation> Validate(Source& source, const TestPoint* point) {
  FormScanner form(source);
  TokenReader reader(form);
  Validator validator(point);
  while (!reader.done()) {
    QIP_RETURN_IF_ERROR(reader.Advance());
    validator.Feed(reader.tokens());
  }
  return std::move(validator).Finish(form);
}

}  // namespace qip

#include "core/read/loader.h"

#include <algorithm>

#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/io/words.h"
#include "core/read/faults.h"

namespace qip {
namespace {

constexpr int64_t kMostNotes = 5;

// Endless text must not keep us reading.
constexpr int64_t kMostTitleLines = 10'000;

// Makes room for `count` more of the `total` that a header promised, growing
// with what has really come.
template <typename T>
T* Extend(std::vector<T>& list, size_t count, size_t total) {
  const size_t size = list.size() + count;
  if (size > list.capacity()) list.reserve(std::min(total, 16 * size));
  list.resize(size);
  return &list[size - count];
}

}  // namespace

absl::Status Loader::Feed(Tokens& tokens, std::vector<Batch>& batches) {
  tokens_ = &tokens;
  batches_ = &batches;
  batches.clear();
  cursor_.Start(tokens);
  while (true) {
    QIP_RETURN_IF_ERROR(SkipTexts());
    if (cursor_.done()) return tokens.last ? Finish() : absl::OkStatus();
    const int64_t line = cursor_.next_line();
    if (layout_.part() == Part::kEnd) {
      return Fail(line, absl::StrCat("there is more after the ",
                                     Count(layout_.cases(), "case"),
                                     " that line ", header_line_, " promises"));
    }
    const int width = layout_.width();
    const size_t count =
        gathered_count_ > 0 ? 0 : cursor_.RegularLines(width, layout_.left());
    QIP_RETURN_IF_ERROR(
        count == 0 ? TakeToken()
                   : Take(cursor_.TakeLines(width, count), count, line));
  }
}

absl::Status Loader::SkipTexts() {
  while (const TextLine* text = cursor_.TakeText()) {
    const int64_t line = cursor_.LineOf(*text);
    const Part part = layout_.part();
    const auto found = [&] {
      return Suspect{line, absl::StrCat(layout_.Name(),
                                        "expected numbers, found the text ",
                                        Quote(text->text))};
    };
    if (const auto kind =
            line == 1 ? GuessBinaryFile(text->text) : std::nullopt) {
      return At(line, *kind);
    }
    if (++texts_ == 1) first_text_ = found();
    if (part == Part::kHeader && texts_ > kMostTitleLines) return Finish();
    // Text between cases is a title. Elsewhere it may be data with a typo.
    const bool title = part == Part::kHeader || part == Part::kEnd ||
                       (part == Part::kSizes && !text->starts_like_data);
    if (!title && !text->comment) {
      if (!suspect_ || suspect_->cause.empty()) suspect_ = found();
    }
    if (notes_ && texts_ <= kMostNotes) {
      notes_(
          At(line, absl::StrCat("skipped the text ", Quote(text->text),
                                texts_ == kMostNotes ? " (and any more)" : ""))
              .message());
    }
  }
  return absl::OkStatus();
}

absl::Status Loader::TakeToken() {
  const int width = layout_.width();
  if (gathered_count_ == 0) {
    gathered_line_ = cursor_.next_line();
    if (!suspect_) {
      const size_t found = cursor_.TokensOnLine();
      if (found != static_cast<size_t>(width)) SuspectLine(found);
    }
  }
  const uint64_t value = cursor_.Take();
  if (value >= kWord) {
    return At(cursor_.line(),
              layout_.Name() + WordFault(layout_.part(), gathered_count_,
                                         tokens_->Spell(value)));
  }
  gathered_[gathered_count_++] = value;
  if (gathered_count_ < width) return absl::OkStatus();
  gathered_count_ = 0;
  // A batch points into the tokens. Numbers from the chunk before go in the
  // slack ahead of them.
  uint64_t* const numbers = tokens_->values + cursor_.at() - width;
  std::copy_n(gathered_.begin(), width, numbers);
  if (Fault(numbers)) return Refuse(numbers, 0, gathered_line_);
  return Take(numbers, 1, gathered_line_);
}

void Loader::SuspectLine(size_t found) {
  const uint64_t first = tokens_->values[cursor_.at()];
  suspect_ = {cursor_.next_line()};
  if (layout_.part() == Part::kHeader) {
    if (auto guess = GuessOtherFile(first, found)) {
      suspect_->cause = *std::move(guess);
      return;
    }
    // A whole case on the first line is a layout, not a slip.
    if (found > 2 + kWidestLine) return;
    suspect_->names_consequence = true;
  }
  if (found == 0) return;
  suspect_->cause = layout_.WrongWidth(static_cast<int64_t>(found));
  if (layout_.part() != Part::kHeader && layout_.done() == 0 &&
      loaded_->line > 0) {
    absl::StrAppend(&suspect_->cause, " (or n, m or q is wrong on line ",
                    loaded_->line, ")");
  }
}

absl::Status Loader::Finish() {
  if (layout_.part() == Part::kEnd) {
    finished_ = true;
    return absl::OkStatus();
  }
  if (cursor_.line() > 0) return Fail(cursor_.line(), layout_.CutShort());
  return first_text_ ? At(first_text_->line, first_text_->cause)
                     : Error(file_, ": the file is empty");
}

absl::Status Loader::Take(const uint64_t* numbers, size_t count, int64_t line) {
  const Part part = layout_.part();
  Case& problem = loaded_->problem;
  size_t good = count;
  if (part == Part::kRange || part == Part::kGap) {
    loaded_->lines.Mark(problem.n() + problem.m(), line);
    good = part == Part::kRange ? StoreRanges(numbers, count)
                                : StoreGaps(numbers, count);
  } else if (part == Part::kQuery) {
    good = StoreQueries(numbers, count);
  } else if (Fault(numbers)) {
    good = 0;
  } else if (part == Part::kSizes) {
    StartCase(numbers, line);
  } else {
    point_ = numbers[0];
    header_line_ = line;
    layout_.SetCases(static_cast<int64_t>(numbers[1]));
  }
  if (good < count) {
    const auto ahead = static_cast<int64_t>(good);
    return Refuse(numbers + good * layout_.width(), ahead, line + ahead);
  }
  layout_.Advance(static_cast<int64_t>(count));
  const bool case_ended =
      layout_.part() == Part::kSizes || layout_.part() == Part::kEnd;
  if (case_ended && part != Part::kHeader && loaded_->queries == 0) {
    batches_->push_back({loaded_});
  }
  return absl::OkStatus();
}

void Loader::StartCase(const uint64_t* numbers, int64_t line) {
  loaded_ = std::make_shared<LoadedCase>();
  loaded_->problem.k = static_cast<int>(numbers[0]);
  loaded_->queries = static_cast<int64_t>(numbers[3]);
  loaded_->file = file_;
  loaded_->number = layout_.case_number();
  loaded_->line = line;
  layout_.SetSizes(loaded_->problem.k, static_cast<int64_t>(numbers[1]),
                   static_cast<int64_t>(numbers[2]), loaded_->queries);
  unsure_of_case_ = false;
}

// Each of these returns how many lines were good.
size_t Loader::StoreRanges(const uint64_t* numbers, size_t count) {
  const auto k = static_cast<uint64_t>(loaded_->problem.k);
  Range* const ranges =
      Extend(loaded_->problem.ranges, count, layout_.done() + layout_.left());
  for (size_t i = 0; i < count; ++i) {
    const uint64_t l = numbers[2 * i];
    const uint64_t r = numbers[2 * i + 1];
    if (l < 1 || l > r || r > k) return i;
    ranges[i] = {static_cast<int8_t>(l), static_cast<int8_t>(r)};
  }
  return count;
}

size_t Loader::StoreGaps(const uint64_t* numbers, size_t count) {
  const uint64_t n = loaded_->problem.ranges.size();
  Gap* const gaps =
      Extend(loaded_->problem.gaps, count, layout_.done() + layout_.left());
  for (size_t j = 0; j < count; ++j) {
    const uint64_t p = numbers[3 * j];
    const uint64_t q = numbers[3 * j + 1];
    const uint64_t b = numbers[3 * j + 2];
    if (p - 1 >= n || q - 1 >= n || b >= kWord) return j;
    gaps[j] = GapOf(p, q, b);
  }
  return count;
}

size_t Loader::StoreQueries(const uint64_t* numbers, size_t count) {
  const size_t width = layout_.width();
  if (tokens_->largest > kMaxWeight) {
    const uint64_t* const end = numbers + count * width;
    const uint64_t* const bad =
        std::find_if(numbers, end, [](uint64_t v) { return v > kMaxWeight; });
    if (bad != end) return (bad - numbers) / width;
  }
  // With n or m off by one, a range or a gap passes for a query, or a query for
  // one of them, and nothing looks wrong until the case ends.
  if (layout_.done() == 0 && width > 1) {
    const uint64_t most = std::max(loaded_->problem.n(), kMaxK);
    unsure_of_case_ = numbers[0] >= 1 && numbers[0] <= most &&
                      numbers[1] >= 1 && numbers[1] <= most;
  }
  if (!batches_->empty() && batches_->back().loaded == loaded_) {
    batches_->back().count += count;
  } else {
    batches_->push_back({loaded_, layout_.done(), count, numbers});
  }
  return count;
}

std::optional<std::string> Loader::Fault(const uint64_t* numbers) const {
  for (int column = 0; column < layout_.width(); ++column) {
    if (numbers[column] < kWord) continue;
    return WordFault(layout_.part(), column, tokens_->Spell(numbers[column]));
  }
  return FindFault(layout_.part(), numbers, loaded_->problem);
}

absl::Status Loader::Refuse(const uint64_t* numbers, int64_t ahead,
                            int64_t line) const {
  const std::string cause = layout_.Name(ahead) + Fault(numbers).value_or("");
  // A word is wrong wherever it stands, so no earlier line is to blame for it.
  const bool word =
      *std::max_element(numbers, numbers + layout_.width()) >= kWord;
  return word ? At(line, cause) : Fail(line, cause);
}

// Reports a fault, or the earlier line that probably led to it.
absl::Status Loader::Fail(int64_t line, absl::string_view cause) const {
  if (!suspect_ || suspect_->cause.empty()) return At(line, cause);
  if (!suspect_->names_consequence) return At(suspect_->line, suspect_->cause);
  return At(suspect_->line,
            absl::StrCat(suspect_->cause, "; read on regardless, line ", line,
                         " fails: ", cause));
}

absl::Status Loader::At(int64_t line, absl::string_view cause) const {
  return Error(file_, ":", line, ": ", cause);
}

}  // namespace qip

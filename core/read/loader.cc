#include "core/read/loader.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "core/io/words.h"
#include "core/read/bounds.h"
#include "core/read/guess.h"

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
  assert(size <= total);
  if (size > list.capacity()) list.reserve(std::min(total, 16 * size));
  list.resize(size);
  return &list[size - count];
}

}  // namespace

absl::Status Loader::Feed(Tokens& tokens, std::vector<Batch>& batches) {
  assert(!finished_);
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
      return Fault{line, absl::StrCat(layout_.Name(),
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
      if (!doubt_ || doubt_->message.empty()) doubt_ = found();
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
    if (!doubt_) {
      const size_t found = cursor_.TokensOnLine();
      if (found != static_cast<size_t>(width)) DoubtLine(found);
    }
  }
  const uint64_t value = cursor_.Take();
  if (value >= kWord) {
    return At(cursor_.line(),
              layout_.Name() +
                  Bounds(layout_.part(), loaded_->problem)
                      .ExplainWord(gathered_count_, tokens_->Spell(value)));
  }
  gathered_[gathered_count_++] = value;
  if (gathered_count_ < width) return absl::OkStatus();
  gathered_count_ = 0;
  // A batch points into the tokens. Numbers from the chunk before go in the
  // slack ahead of them.
  uint64_t* const numbers = tokens_->values + cursor_.at() - width;
  std::copy_n(gathered_.begin(), width, numbers);
  if (!Admit(numbers)) return Refuse(numbers, 0, gathered_line_);
  return Take(numbers, 1, gathered_line_);
}

void Loader::DoubtLine(size_t found) {
  const uint64_t first = tokens_->values[cursor_.at()];
  doubt_ = {cursor_.next_line()};
  if (layout_.part() == Part::kHeader) {
    if (auto guess = GuessOtherFile(first, found)) {
      doubt_->message = *std::move(guess);
      return;
    }
    // A whole case on the first line is a layout, not a slip.
    if (found > 2 + kWidestLine) return;
    doubts_header_ = true;
  }
  if (found == 0) return;
  doubt_->message = layout_.WrongWidth(static_cast<int64_t>(found));
  if (layout_.part() != Part::kHeader && layout_.done() == 0 &&
      loaded_->line > 0) {
    absl::StrAppend(&doubt_->message, " (or n, m or q is wrong on line ",
                    loaded_->line, ")");
  }
}

absl::Status Loader::Finish() {
  if (layout_.part() == Part::kEnd) {
    finished_ = true;
    return absl::OkStatus();
  }
  if (cursor_.line() > 0) return Fail(cursor_.line(), layout_.CutShort());
  return first_text_ ? first_text_->In(file_)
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
  } else if (!Admit(numbers)) {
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
  const Bounds bounds(Part::kRange, loaded_->problem);
  Range* const ranges =
      Extend(loaded_->problem.ranges, count, layout_.done() + layout_.left());
  for (size_t i = 0; i < count; ++i) {
    const uint64_t* const line = numbers + 2 * i;
    if (!bounds.Admit({line, 2})) return i;
    ranges[i] = RangeOf(line[0], line[1]);
  }
  return count;
}

size_t Loader::StoreGaps(const uint64_t* numbers, size_t count) {
  const Bounds bounds(Part::kGap, loaded_->problem);
  Gap* const gaps =
      Extend(loaded_->problem.gaps, count, layout_.done() + layout_.left());
  for (size_t j = 0; j < count; ++j) {
    const uint64_t* const line = numbers + 3 * j;
    if (!bounds.Admit({line, 3})) return j;
    gaps[j] = GapOf(line[0], line[1], line[2]);
  }
  return count;
}

size_t Loader::StoreQueries(const uint64_t* numbers, size_t count) {
  const size_t width = layout_.width();
  // If the chunk's largest number would do as a weight, none needs a look.
  const Bounds bounds(Part::kQuery, loaded_->problem);
  if (!bounds.Admit({tokens_->largest})) {
    for (size_t i = 0; i < count; ++i) {
      if (!bounds.Admit({numbers + i * width, width})) return i;
    }
  }
  // With n or m off by one, a range or a gap passes for a query, or a query for
  // one of them, and nothing looks wrong until the case ends.
  if (layout_.done() == 0 && width > 1) {
    const uint64_t most = std::max(loaded_->problem.n(), kMaxK);
    unsure_of_case_ = numbers[0] >= 1 && numbers[0] <= most &&
                      numbers[1] >= 1 && numbers[1] <= most;
  }
  if (!batches_->empty() && batches_->back().loaded == loaded_) {
    assert(numbers ==
           batches_->back().weights + batches_->back().count * width);
    batches_->back().count += count;
  } else {
    batches_->push_back({loaded_, layout_.done(), count, numbers});
  }
  return count;
}

bool Loader::Admit(const uint64_t* numbers) const {
  return Bounds(layout_.part(), loaded_->problem)
      .Admit(absl::MakeSpan(numbers, layout_.width()));
}

absl::Status Loader::Refuse(const uint64_t* numbers, int64_t ahead,
                            int64_t line) const {
  const Bounds bounds(layout_.part(), loaded_->problem);
  const auto all = absl::MakeSpan(numbers, layout_.width());
  for (size_t column = 0; column < all.size(); ++column) {
    if (all[column] < kWord) continue;
    // A word is wrong wherever it stands, so no earlier line is to blame for
    // it.
    return At(line,
              layout_.Name(ahead) +
                  bounds.ExplainWord(column, tokens_->Spell(all[column])));
  }
  return Fail(line, layout_.Name(ahead) + bounds.Explain(all));
}

// Reports a fault, or the earlier line that probably led to it.
absl::Status Loader::Fail(int64_t line, std::string cause) const {
  if (!doubt_ || doubt_->message.empty()) return At(line, std::move(cause));
  if (!doubts_header_) return doubt_->In(file_);
  return At(doubt_->line,
            absl::StrCat(doubt_->message, "; read on regardless, line ", line,
                         " fails: ", cause));
}

absl::Status Loader::At(int64_t line, std::string cause) const {
  return Fault{line, std::move(cause)}.In(file_);
}

}  // namespace qip

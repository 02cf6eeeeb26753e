// Tokens to checked cases and queries: the one stage of reading that must see
// the chunks in order.
//
// Numbers may be laid out in any way. But a line with too few or too many
// usually means that one is missing, and that all that follows is misread. So
// such a line makes the loader doubt the file until its end, and gets the blame
// if the file turns out not to add up.
//
// Batches come in the order of the file, and cover each query once. Their case
// is whole, within Bounds and never changed again, but may be infeasible.
// Memory grows with the lines that have come of one case, and not with what a
// header promises.

#ifndef CORE_READ_LOADER_H_
#define CORE_READ_LOADER_H_

#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "core/query/envelope.h"
#include "core/read/cursor.h"
#include "core/read/fault.h"
#include "core/read/layout.h"
#include "core/read/loaded_case.h"
#include "core/read/tokens.h"

namespace qip {

// Queries of one case that stand together. Each case has at least one batch.
struct Batch {
  std::shared_ptr<const LoadedCase> loaded;
  int64_t first = 0;  // How many of the case's queries came before.
  size_t count = 0;
  const uint64_t* weights = nullptr;  // k - 2 for each; part of the tokens.

  bool ends_case() const {
    return first + static_cast<int64_t>(count) == loaded->queries;
  }

  Query query(size_t i) const {
    assert(i < count);
    const int k = loaded->problem.k;
    return QueryAt(weights + i * (k - 2), k);
  }
};

// Takes a remark for the user, such as that a title was skipped.
using Notes = std::function<void(absl::string_view)>;

class Loader {
 public:
  // `file` must outlive the cases. `notes` may be empty.
  Loader(absl::string_view file, Notes notes)
      : file_(file), notes_(std::move(notes)) {}

  // Takes the next chunk's tokens, and replaces `batches` with those in it,
  // which point into `tokens`. An error names the file, the line and the cause.
  // Must not be called after one, or after the last chunk.
  absl::Status Feed(Tokens& tokens, std::vector<Batch>& batches);

  // Whether the batches so far may yet prove to have been misread.
  bool in_doubt() const { return (doubt_ || unsure_of_case_) && !finished_; }

  // C and T, once they have been read.
  uint64_t point() const { return point_; }
  int64_t cases() const { return layout_.cases(); }

 private:
  absl::Status SkipTexts();
  absl::Status TakeToken();
  void DoubtLine(size_t found);
  absl::Status Finish();

  // These take `count` lines of the part due, from `line` on.
  absl::Status Take(const uint64_t* numbers, size_t count, int64_t line);
  size_t StoreRanges(const uint64_t* numbers, size_t count);
  size_t StoreGaps(const uint64_t* numbers, size_t count);
  size_t StoreQueries(const uint64_t* numbers, size_t count);
  void StartCase(const uint64_t* numbers, int64_t line);

  bool Admit(const uint64_t* numbers) const;
  absl::Status Refuse(const uint64_t* numbers, int64_t ahead,
                      int64_t line) const;
  absl::Status Fail(int64_t line, std::string cause) const;
  absl::Status At(int64_t line, std::string cause) const;

  absl::string_view file_;
  Notes notes_;
  Tokens* tokens_ = nullptr;
  std::vector<Batch>* batches_ = nullptr;
  Cursor cursor_;
  Layout layout_;
  uint64_t point_ = 0;
  int64_t header_line_ = 0;
  std::shared_ptr<LoadedCase> loaded_ = std::make_shared<LoadedCase>();

  // The numbers so far of a line that is being taken one token at a time.
  std::array<uint64_t, kWidestLine> gathered_ = {};
  int gathered_count_ = 0;
  int64_t gathered_line_ = 0;

  // The first line that may have led to a misreading. It has no message if the
  // file simply has a layout of its own.
  std::optional<Fault> doubt_;
  bool doubts_header_ = false;
  std::optional<Fault> first_text_;
  int64_t texts_ = 0;
  bool unsure_of_case_ = false;
  bool finished_ = false;
};

}  // namespace qip

#endif  // CORE_READ_LOADER_H_

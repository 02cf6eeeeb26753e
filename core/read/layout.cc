#include "core/read/layout.h"

#include <cassert>

#include "absl/strings/str_cat.h"
#include "core/io/words.h"

namespace qip {
namespace {

// By Part.
constexpr struct {
  int width;
  const char* one;
  const char* many;
  const char* needs;
} kParts[] = {
    {2, "", "", "the `C T` line needs two numbers"},
    {4, "", "", "a case starts with the four numbers `k n m q`"},
    {2, "range", "ranges", "a range needs the two numbers `l r`"},
    {3, "gap", "gaps", "a gap needs the three numbers `p q b`"},
    {0, "query", "queries", ""},
    {0, "", "", ""},
};

const auto& About(Part part) { return kParts[static_cast<int>(part)]; }

}  // namespace

int Layout::width() const {
  return part_ == Part::kQuery ? k_ - 2 : About(part_).width;
}

int64_t Layout::total() const {
  const int64_t totals[] = {1, 1, n_, m_, q_, 1};
  return totals[static_cast<int>(part_)];
}

void Layout::SetSizes(int k, int64_t n, int64_t m, int64_t q) {
  assert(part_ == Part::kSizes && n > 0);
  k_ = k;
  n_ = n;
  m_ = m;
  q_ = q;
}

void Layout::Advance(int64_t lines) {
  assert(part_ != Part::kEnd && lines > 0 && lines <= left());
  for (done_ += lines; left() == 0; done_ = 0) {
    if (part_ != Part::kHeader && part_ != Part::kQuery) {
      part_ = static_cast<Part>(static_cast<int>(part_) + 1);
    } else if (case_number_ == cases_) {
      part_ = Part::kEnd;
    } else {
      part_ = Part::kSizes;
      ++case_number_;
    }
  }
}

std::string Layout::Name(int64_t ahead) const {
  if (part_ == Part::kHeader || part_ == Part::kEnd) return "";
  if (part_ == Part::kSizes) return absl::StrCat("case ", case_number_, ": ");
  return absl::StrCat("case ", case_number_, ", ", About(part_).one, " ",
                      done_ + ahead + 1, ": ");
}

std::string Layout::WrongWidth(int64_t found) const {
  constexpr const char* kWeights[] = {"one weight", "two weights",
                                      "three weights"};
  const std::string needs =
      part_ == Part::kQuery
          ? absl::StrCat("a query of k = ", k_, " needs ", kWeights[k_ - 3])
          : About(part_).needs;
  return absl::StrCat(Name(), needs, ", found ", Count(found, "number"));
}

std::string Layout::CutShort() const {
  if (part_ == Part::kHeader) return "the file ends before the `C T` line";
  if (part_ == Part::kSizes) {
    return absl::StrCat("the file ends after ", case_number_ - 1, " of its ",
                        Count(cases_, "case"));
  }
  return absl::StrCat("case ", case_number_, " ends after ", done_, " of its ",
                      Count(total(), About(part_).one, About(part_).many));
}

}  // namespace qip

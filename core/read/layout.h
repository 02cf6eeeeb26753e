// The kinds of line in an input file, and the order that they come in.

#ifndef CORE_READ_LAYOUT_H_
#define CORE_READ_LAYOUT_H_

#include <cstdint>
#include <string>

namespace qip {

// Memory does not grow with either.
inline constexpr int64_t kMaxCases = 1'000'000'000;
inline constexpr int64_t kMaxQueries = 1'000'000'000;

// The most numbers that a line has.
inline constexpr int kWidestLine = 4;

enum class Part { kHeader, kSizes, kRange, kGap, kQuery, kEnd };

// A place in a file: which line is due next. It passes over a part of no lines,
// so left() is never 0.
class Layout {
 public:
  Part part() const { return part_; }
  int64_t cases() const { return cases_; }
  int64_t case_number() const { return case_number_; }

  // How many lines of this part are done, and how many are left.
  int64_t done() const { return done_; }
  int64_t left() const { return total() - done_; }

  // How many numbers the line has.
  int width() const;

  // Each of these tells what the line due said, before Advance().
  void SetCases(int64_t cases) { cases_ = cases; }
  void SetSizes(int k, int64_t n, int64_t m, int64_t q);

  // Moves on by `lines`, at most left(). Nothing follows kEnd.
  void Advance(int64_t lines);

  // "case 2, query 5: ", for a message about the line `ahead` of the one due.
  std::string Name(int64_t ahead = 0) const;

  // "a query of k = 4 needs two weights, found 1 number".
  std::string WrongWidth(int64_t found) const;

  // "case 3 ends after 2 of its 3 queries", for a file that ends here.
  std::string CutShort() const;

 private:
  int64_t total() const;

  Part part_ = Part::kHeader;
  int64_t done_ = 0;
  int64_t cases_ = 0;
  int64_t case_number_ = 0;
  int k_ = 0;
  int64_t n_ = 0;
  int64_t m_ = 0;
  int64_t q_ = 0;
};

}  // namespace qip

#endif  // CORE_READ_LAYOUT_H_

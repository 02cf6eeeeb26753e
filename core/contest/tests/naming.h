// What the names of test files mean. Only names are looked at, never the disk,
// and capitals make no difference.
//
//   input              answers             who names them so
//   qip1.in            qip1.ans, qip1.out  NOI, and most judges
//   qip.in.1           qip.out.1           DMOJ
//   input1.txt         output1.txt         Hydro
//   input/input0.txt   output/output0.txt  CMS
//   01                 01.a                Polygon

#ifndef CORE_CONTEST_TESTS_NAMING_H_
#define CORE_CONTEST_TESTS_NAMING_H_

#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/contest/rules/contest.h"

namespace qip {

// What a file's path says of it, were it an input.
struct Naming {
  enum Claim {
    kNone,   // notes.txt
    kMaybe,  // 01, input/big.txt: an input if it has answers or looks like one.
    kSure,   // qip1.in
  };
  Claim claim;
  std::string stem;                  // Its path, short of what marks an input.
  std::vector<std::string> answers;  // Where they may be, likeliest first.
};

Naming NamingOf(const std::string& path);

bool IsNamedAsAnswers(absl::string_view path);

// Whether some part of a relative path is hidden, a numbered backup (x.~1~) or
// a Mac's litter.
bool IsLitter(absl::string_view path);

// Whether `a` comes first when runs of digits count as numbers.
bool NaturalLess(absl::string_view a, absl::string_view b);

// The test point that a test's name stands for, as qip7, 07 and secret/qip7 do;
// null for any other name, and for a sample.
const TestPoint* PointNamed(const std::string& name);

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_NAMING_H_

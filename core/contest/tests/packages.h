// How each judge wants the 22 test points, with the contest's scores and
// limits. Each layout follows that judge's own reader; docs/setter.md says
// which readers have loaded ours.

#ifndef CORE_CONTEST_TESTS_PACKAGES_H_
#define CORE_CONTEST_TESTS_PACKAGES_H_

#include <map>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"

namespace qip {

// Paths are relative. A test is STEM.in with STEM.ans.
struct Package {
  std::vector<std::string> stems;  // Of each test point, in order.
  std::string sample_stem;         // Empty if the judge needs no sample.
  // The text of all other files. A path that ends in a slash is a folder.
  std::map<std::string, std::string> files;
};

std::vector<std::string> JudgeNames();

// `judge` is one of JudgeNames(), or empty for the contest's own layout.
Package PackageFor(absl::string_view judge);

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_PACKAGES_H_

// All the files below a folder or in a zip, before any is known to be a test.

#ifndef CORE_CONTEST_TESTS_LISTING_H_
#define CORE_CONTEST_TESTS_LISTING_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "core/contest/tests/test.h"

namespace qip {

struct Listing {
  std::vector<TestFile> files;

  // What may hold tests but cannot be listed. To open one gives the reason.
  std::vector<TestFile> closed;
};

bool IsFolder(const std::string& path);

// Goes by the name; unless that ends in ".in", also by the first bytes.
bool IsZip(const std::string& path);

// Lists a folder to any depth, or a zip, but for litter. Links are followed,
// and no folder is entered twice. A zip in a folder counts as a file.
Listing List(const std::string& path);

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_LISTING_H_

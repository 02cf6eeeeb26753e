// All 22 test points with their answers, laid out for a judge.

#ifndef CORE_CONTEST_TESTS_SUITE_H_
#define CORE_CONTEST_TESTS_SUITE_H_

#include <cstdint>
#include <string>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "core/contest/generate/edition.h"
#include "core/contest/tests/packages.h"
#include "core/read/loader.h"

namespace qip {

// `judge` is one of JudgeNames(), or empty for the contest's own layout.
// Nothing in `folder` is lost (see keeping_folder.h); a note tells where the
// copies are, even if the writing then fails.
absl::Status WriteSuite(const std::string& folder, absl::string_view judge,
                        uint64_t seed, Edition edition, const Notes& notes);

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_SUITE_H_

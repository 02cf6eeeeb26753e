// All 22 test points with their answers, laid out for a judge.

#ifndef CORE_CONTEST_TESTS_SUITE_H_
#define CORE_CONTEST_TESTS_SUITE_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"

namespace qip {

std::vector<std::string> JudgeNames();

// `judge` is one of JudgeNames(), or empty for the contest's own layout.
absl::Status WriteSuite(const std::string& folder, absl::string_view judge,
                        uint64_t seed);

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_SUITE_H_

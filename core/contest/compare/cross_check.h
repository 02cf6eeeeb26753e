// Runs strategies against each other on the cases of one input.

#ifndef CORE_CONTEST_COMPARE_CROSS_CHECK_H_
#define CORE_CONTEST_COMPARE_CROSS_CHECK_H_

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "core/io/source.h"
#include "core/read/loader.h"
#include "core/strategy.h"

namespace qip {

struct CrossCheck {
  struct Disagreement {
    int64_t case_number;
    int64_t query_number;
    std::map<std::string, int64_t> answers;  // By strategy.
  };

  int64_t cases = 0;
  // Only a case to which two or more strategies apply is compared.
  int64_t compared_cases = 0;
  int64_t compared_queries = 0;
  std::map<std::string, int64_t> cases_of;  // Those compared, by strategy.
  int64_t differing = 0;
  std::vector<Disagreement> first;
};

// The linked strategies in whose names the regular expression is found.
absl::StatusOr<std::vector<const Strategy*>> StrategiesMatching(
    const std::string& pattern);

// Fails only on a bad input.
absl::StatusOr<CrossCheck> CrossCheckStrategies(
    Source& input, absl::Span<const Strategy* const> strategies, Notes notes);

}  // namespace qip

#endif  // CORE_CONTEST_COMPARE_CROSS_CHECK_H_

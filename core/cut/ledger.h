// Where one thread writes down the trades that it finds.

#ifndef CORE_CUT_LEDGER_H_
#define CORE_CUT_LEDGER_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "core/cut/trade.h"

namespace qip {

// From a low node to a high one.
struct Flow {
  int low;
  int high;
  int64_t amount;
};

struct Ledger {
  absl::Span<Trade> of_node;  // By id. All threads share it.
  bool keeps_flows = false;

  std::vector<Trade> trades;
  std::vector<Flow> flows;  // Between ids, at the rates that Balance() gives.
};

}  // namespace qip

#endif  // CORE_CUT_LEDGER_H_

// The report of `stress`.

#ifndef CMD_QIPCTL_REPORT_FAILURE_H_
#define CMD_QIPCTL_REPORT_FAILURE_H_

#include <string>

#include "core/contest/stress/hunt.h"

namespace qip {

// The failure in full: the input, the right answer with a witness, and what the
// program did.
std::string DescribeFailure(const Failure& failure);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_FAILURE_H_

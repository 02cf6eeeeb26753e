// What `verify` prints.

#ifndef CMD_QIPCTL_REPORT_VERIFICATION_H_
#define CMD_QIPCTL_REPORT_VERIFICATION_H_

#include <string>

#include "core/certificate/verify.h"

namespace qip {

std::string VerificationText(const Verification& verification);
std::string VerificationJson(const Verification& verification);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_VERIFICATION_H_

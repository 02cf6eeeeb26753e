// A comparison, for people and for programs.

#ifndef CMD_QIPCTL_COMPARE_REPORT_H_
#define CMD_QIPCTL_COMPARE_REPORT_H_

#include <string>

#include "cmd/qipctl/compare/comparison.h"

namespace qip {

std::string ComparisonText(const Comparison& comparison, Rule rule);
std::string ComparisonJson(const Comparison& comparison, Rule rule);

// The first thing wrong, in a few words.
std::string FirstFault(const Comparison& comparison, Rule rule);

// "x_1 .. x_n", with the end of a long sequence left out.
std::string ShowSequence(const Sequence& sequence);

}  // namespace qip

#endif  // CMD_QIPCTL_COMPARE_REPORT_H_

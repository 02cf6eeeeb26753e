// A comparison, for people and for programs.

#ifndef CMD_QIPCTL_REPORT_COMPARISON_H_
#define CMD_QIPCTL_REPORT_COMPARISON_H_

#include <string>

#include "core/contest/compare/comparison.h"
#include "core/contest/compare/cross_check.h"

namespace qip {

std::string ComparisonText(const Comparison& comparison, Checker checker);
std::string ComparisonJson(const Comparison& comparison, Checker checker);

std::string CrossCheckText(const CrossCheck& check);
std::string CrossCheckJson(const CrossCheck& check);

// "x_1 .. x_n", with the end of a long sequence left out.
std::string ShowSequence(const Sequence& sequence);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_COMPARISON_H_

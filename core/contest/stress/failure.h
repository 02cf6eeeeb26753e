// An input on which a program is not accepted.

#ifndef CORE_CONTEST_STRESS_FAILURE_H_
#define CORE_CONTEST_STRESS_FAILURE_H_

#include <algorithm>
#include <cstdint>

#include "core/contest/judge/test_result.h"
#include "core/io/input_file.h"

namespace qip {

struct Failure {
  InputFile file;
  TestResult result;
};

// How many lines the text of `file` has: the measure of its size.
inline int64_t CountLines(const InputFile& file) {
  int64_t lines = 1;
  for (const auto& [problem, queries] : file.cases)
    lines += 1 + problem.n() + problem.m() + std::ssize(queries);
  return lines;
}

// How many executions a doubt about `file` is worth: fewer, the larger it is.
inline int Patience(const InputFile& file) {
  return static_cast<int>(std::clamp<int64_t>(4000 / CountLines(file), 2, 16));
}

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_FAILURE_H_

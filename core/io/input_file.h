// A whole input in memory, and its text. For making and shrinking tests; the
// solver streams.

#ifndef CORE_IO_INPUT_FILE_H_
#define CORE_IO_INPUT_FILE_H_

#include <cstdint>
#include <string>
#include <vector>

#include "core/case.h"

namespace qip {

struct TestCase {
  Case problem;
  std::vector<Query> queries;

  bool operator==(const TestCase&) const = default;
};

struct InputFile {
  int64_t point = 0;
  std::vector<TestCase> cases;

  bool operator==(const InputFile&) const = default;
};

std::string ToText(const InputFile& file);

// `k n m q`, the ranges and the gaps.
void AppendCase(const Case& problem, int64_t queries, std::string& text);
void AppendQuery(const Query& query, int k, std::string& text);

}  // namespace qip

#endif  // CORE_IO_INPUT_FILE_H_

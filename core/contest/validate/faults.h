// The faults of one kind in a file: all are counted, and a few are kept.

#ifndef CORE_CONTEST_VALIDATE_FAULTS_H_
#define CORE_CONTEST_VALIDATE_FAULTS_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "core/read/fault.h"

namespace qip {

struct Faults {
  static constexpr size_t kKept = 3;

  std::string kind;
  int64_t count = 0;
  std::vector<Fault> first;

  void Add(int64_t line, absl::string_view message) {
    ++count;
    if (first.size() < kKept) first.push_back({line, std::string(message)});
  }

  bool operator==(const Faults&) const = default;
};

}  // namespace qip

#endif  // CORE_CONTEST_VALIDATE_FAULTS_H_

#include "cmd/qipctl/report/validation.h"

#include <cstdint>

#include "absl/strings/str_cat.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/json.h"
#include "core/io/words.h"

namespace qip {
namespace {

Json ToJson(const std::string& path, const Validation& validation) {
  Json faults = Json::array();
  Json counts = Json::object();
  for (const auto& [kind, count, first] : validation.faults) {
    counts[kind] = count;
    for (const auto& [line, message] : first) {
      faults.push_back({{"kind", kind}, {"line", line}, {"message", message}});
    }
  }
  return {{"path", path},
          {"valid", validation.valid()},
          {"point", validation.point ? validation.point->number : 0},
          {"violations", faults},
          {"counts", counts},
          {"notes", validation.notes}};
}

}  // namespace

std::string ValidationText(const std::string& name,
                           const Validation& validation) {
  std::string text;
  int64_t total = 0;
  for (const auto& [kind, count, first] : validation.faults) {
    for (const auto& [line, message] : first) {
      absl::StrAppend(&text, name, ":", line, ": ", message, "\n");
    }
    if (count > std::ssize(first)) {
      absl::StrAppend(&text, name, ": ... ", count, " of this kind in all\n");
    }
    total += count;
  }
  for (const std::string& note : validation.notes) {
    absl::StrAppend(&text, name, ": note: ", note, "\n");
  }
  const bool valid = validation.valid();
  return absl::StrCat(
      text, name, ": ", Paint(valid ? "valid" : "invalid", valid),
      validation.point
          ? absl::StrCat(" as test point ", validation.point->number)
          : " as a sample",
      valid ? "" : ": " + Count(total, "fault"), "\n");
}

std::string ValidationJson(
    bool valid, absl::Span<const std::pair<std::string, Validation>> files) {
  Json list = Json::array();
  for (const auto& [path, validation] : files) {
    list.push_back(ToJson(path, validation));
  }
  return Dump({{"valid", valid}, {"files", list}});
}

}  // namespace qip

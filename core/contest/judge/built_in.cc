#include "core/contest/judge/built_in.h"

#include <cstddef>
#include <memory>
#include <string>
#include <utility>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "core/contest/generate/generate.h"

namespace qip {
namespace {

// A StringSource that owns its text.
class MadeSource : public Source {
 public:
  MadeSource(const std::string& name, std::string text)
      : Source(name), text_(std::move(text)), source_(name, text_) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override {
    return source_.Read(buffer, size);
  }

 private:
  std::string text_;
  StringSource source_;
};

}  // namespace

std::vector<Test> BuiltInTests() {
  std::vector<Test> tests;
  for (const TestPoint& point : kTestPoints) {
    const std::string name = absl::StrCat("qip", point.number);
    const auto make = [name, point] {
      return std::make_unique<MadeSource>(
          name, ToText(MakePoint(point, kBuiltInSeed, kNewestEdition)));
    };
    tests.push_back({name, name, {.path = name, .open = make}});
  }
  return tests;
}

}  // namespace qip

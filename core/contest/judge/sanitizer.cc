#include "core/contest/judge/sanitizer.h"

#include <cstddef>
#include <filesystem>
#include <system_error>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "core/io/quote.h"
#include "core/io/source.h"
#include "re2/re2.h"

namespace qip {
namespace {

namespace fs = std::filesystem;

bool IsBeside(const fs::path& file, const fs::path& source) {
  std::error_code error;
  return fs::is_regular_file(file, error) &&
         fs::equivalent(fs::absolute(file, error).parent_path(),
                        fs::absolute(source, error).parent_path(), error);
}

std::string LineOf(const std::string& path, size_t number) {
  const auto file = OpenSource(path);
  const std::vector<std::string> lines =
      absl::StrSplit(file.ok() ? ReadAll(**file).value_or("") : "", '\n');
  if (number - 1 >= lines.size()) return "";
  return Printable(absl::StripAsciiWhitespace(lines[number - 1]));
}

std::string FindCause(const std::string& errors) {
  // By preference. ASan calls a failed check of the library's just ABRT.
  static constinit LazyRE2 causes[] = {
      {R"(: runtime error: (.*))", RE2::Latin1},
      {R"((Assertion .* failed|terminate called .*))", RE2::Latin1},
      {R"(SUMMARY: AddressSanitizer: (\S+))", RE2::Latin1}};
  std::string cause;
  for (LazyRE2& pattern : causes) {
    if (RE2::PartialMatch(errors, *pattern, &cause)) break;
  }
  return Printable(cause);
}

}  // namespace

std::vector<std::string> SanitizerSettings() {
  const std::string shared = "stack_trace_format='%s:%l':allow_addr2line=1";
  return {
      "env",
      "ASAN_OPTIONS=detect_leaks=0:handle_abort=1:handle_sigill=1:" + shared,
      "UBSAN_OPTIONS=print_stacktrace=1:" + shared};
}

std::optional<SourceFault> FindSourceFault(const std::string& errors,
                                           const std::string& source) {
  static constinit LazyRE2 whole = {
      R"((?m)^(.*(?:: runtime error: |ERROR: AddressSanitizer: )(?s:.*)))",
      RE2::Latin1};
  static constinit LazyRE2 frame = {R"(^(.+?):([1-9]\d*)(?::|$))", RE2::Latin1};
  std::string report;
  if (!RE2::PartialMatch(errors, *whole, &report)) return std::nullopt;
  SourceFault fault = {Printable(source), FindCause(errors)};
  for (const absl::string_view line : absl::StrSplit(report, '\n')) {
    std::string file;
    size_t number = 0;
    if (RE2::PartialMatch(std::string(line), *frame, &file, &number) &&
        IsBeside(file, source)) {
      const fs::path name =
          fs::path(source).replace_filename(fs::path(file).filename());
      fault.place = absl::StrCat(Printable(name.string()), ":", number);
      fault.code = LineOf(file, number);
      break;
    }
  }
  return fault;
}

}  // namespace qip

#include "core/contest/tests/naming.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "re2/re2.h"

namespace qip {
namespace {

// A name need not be UTF-8, so every pattern is over bytes.
bool Matches(absl::string_view text, const LazyRE2& pattern, auto*... parts) {
  return RE2::FullMatch({text.data(), text.size()}, *pattern, parts...);
}

// Takes a run of digits, or else one character, off the front of `text`.
// Numbers order by their length without leading zeros, then by their digits.
std::tuple<bool, size_t, absl::string_view> TakePiece(absl::string_view& text) {
  const size_t digits =
      std::ranges::find_if_not(text, absl::ascii_isdigit) - text.begin();
  absl::string_view piece = text.substr(0, std::max<size_t>(digits, 1));
  text.remove_prefix(piece.size());
  piece.remove_prefix(std::min(piece.find_first_not_of('0'), piece.size()));
  return {digits == 0, piece.size(), piece};
}

}  // namespace

Naming NamingOf(const std::string& path) {
  static constinit LazyRE2 input_folder = {R"((?is)(.*/|)in(?:puts?)?/)",
                                           RE2::Latin1};
  static constinit LazyRE2 marked = {
      R"((?is)(.+[._]|)(in|input)([._-]?\d+[a-z]?|)(\.txt|))", RE2::Latin1};
  static constinit LazyRE2 number = {R"(\d+)", RE2::Latin1};
  static constexpr absl::string_view kWords[] = {"ans", "out", "answer",
                                                 "output", "a"};
  const std::string folder = path.substr(0, path.rfind('/') + 1);
  const std::string file = path.substr(folder.size());

  Naming naming = {Naming::kNone, file.substr(0, file.rfind('.'))};
  std::vector<std::string> files;
  if (std::string head, word, index, tail;
      Matches(file, marked, &head, &word, &index, &tail)) {
    naming = {Naming::kSure,
              (head.empty() ? word : head.substr(0, head.size() - 1)) + index};
    for (const absl::string_view other : kWords) {
      files.push_back(absl::StrCat(head, other, index, tail));
    }
  } else if (Matches(file, number)) {
    naming.claim = Naming::kMaybe;
  }
  for (const char* extension : {".ans", ".out", ".a"}) {
    files.push_back(naming.stem + extension);
  }
  naming.stem = folder + naming.stem;
  for (const std::string& other : files) {
    if (other != file) naming.answers.push_back(folder + other);
  }

  if (std::string above; Matches(folder, input_folder, &above)) {
    naming.claim = std::max(naming.claim, Naming::kMaybe);
    files.push_back(file);
    for (const char* beside :
         {"ans/", "answer/", "answers/", "out/", "output/", "outputs/"}) {
      for (const std::string& other : files) {
        naming.answers.push_back(absl::StrCat(above, beside, other));
      }
    }
  }
  return naming;
}

bool IsNamedAsAnswers(absl::string_view path) {
  static constinit LazyRE2 marked = {
      R"((?is)(.*[._/]|)(ans|out|answer|output)([._-]?\d+[a-z]?|)(\.txt|))"
      R"(|(.*/|)\d+\.a)",
      RE2::Latin1};
  return Matches(path, marked);
}

bool IsLitter(absl::string_view path) {
  static constinit LazyRE2 litter = {
      R"((?s)(.*/|)(\..*|(__MACOSX|.*\.~\d+~)(/.*|)))", RE2::Latin1};
  return Matches(path, litter);
}

bool NaturalLess(absl::string_view a, absl::string_view b) {
  absl::string_view rest_a = a;
  absl::string_view rest_b = b;
  while (!rest_a.empty() && !rest_b.empty()) {
    const auto piece_a = TakePiece(rest_a);
    const auto piece_b = TakePiece(rest_b);
    if (piece_a != piece_b) return piece_a < piece_b;
  }
  return std::pair(rest_a, a) < std::pair(rest_b, b);
}

const TestPoint* PointNamed(const std::string& name) {
  static constinit LazyRE2 sample = {R"((?is)(.*/|)(ex|s)amples?/.*)",
                                     RE2::Latin1};
  static constinit LazyRE2 point = {R"((?is)(?:.*/|)(?:qip\.?|input|)(\d+))",
                                    RE2::Latin1};
  uint64_t number = 0;
  return !Matches(name, sample) && Matches(name, point, &number)
             ? FindTestPoint(number)
             : nullptr;
}

}  // namespace qip

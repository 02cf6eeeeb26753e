#include "core/contest/tests/find.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/string_view.h"
#include "core/contest/tests/listing.h"
#include "core/contest/tests/naming.h"
#include "core/io/quote.h"
#include "core/io/status.h"
#include "re2/re2.h"

namespace qip {
namespace {

std::string FileName(const std::string& path) {
  return path.substr(path.rfind('/') + 1);
}

// The first bytes of a file; none of a pipe, which might keep us waiting.
std::string StartOf(const TestFile& file) {
  struct stat about = {};
  if (stat(file.holder.c_str(), &about) != 0 || !S_ISREG(about.st_mode)) {
    return "";
  }
  const auto source = file.open();
  if (!source.ok()) return "";
  std::string start(64, '\0');
  const auto got = (*source)->Read(start.data(), start.size());
  return start.substr(0, got.ok() ? got->size : 0);
}

bool LooksLikeInput(const TestFile& file) {
  static constinit LazyRE2 start = {
      R"(^(\xEF\xBB\xBF)?\s*\d+ +\d+\s+[345] +\d+ +\d+ +\d)", RE2::Latin1};
  return RE2::PartialMatch(StartOf(file), *start);
}

// One note for many files of a kind.
void Note(const std::vector<std::string>& paths, absl::string_view why,
          std::vector<std::string>& notes) {
  constexpr size_t kNamed = 5;
  if (paths.empty()) return;
  notes.push_back(absl::StrCat(
      Printable(absl::StrJoin(absl::MakeSpan(paths).subspan(0, kNamed), ", ")),
      paths.size() > kNamed
          ? absl::StrCat(" and ", paths.size() - kNamed, " more")
          : "",
      ": left out: ", why));
}

// Tells of the files that are in no test, but may be meant for one.
void NoteStrays(const std::vector<const TestFile*>& strays,
                std::vector<std::string>& notes) {
  static constinit LazyRE2 archive = {R"((?i)\.(rar|7z|tar|t?gz|bz2|xz|zst)$)",
                                      RE2::Latin1};
  std::vector<std::string> answers;
  std::vector<std::string> archives;
  std::vector<std::string> inputs;
  for (const TestFile* file : strays) {
    if (LooksLikeInput(*file)) {
      inputs.push_back(file->path);
    } else if (RE2::PartialMatch(file->path, *archive)) {
      archives.push_back(file->path);
    } else if (IsNamedAsAnswers(file->path) &&
               !StartOf(*file).starts_with("\177ELF")) {  // a.out.
      answers.push_back(file->path);
    }
  }
  Note(answers, "answers with no input", notes);
  Note(archives, "only zips are read; unpack any other archive", notes);
  Note(inputs, "reads like an input, but is not named like NAME.in", notes);
}

// Files by their paths in lower case.
using Index = std::multimap<std::string, const TestFile*>;

// The files at `paths`. Capitals matter only in that exact matches come first.
std::vector<const TestFile*> LookUp(const std::vector<std::string>& paths,
                                    const Index& index) {
  std::vector<const TestFile*> exact;
  std::vector<const TestFile*> others;
  for (const std::string& path : paths) {
    for (auto [it, end] = index.equal_range(absl::AsciiStrToLower(path));
         it != end; ++it) {
      (it->second->path == path ? exact : others).push_back(it->second);
    }
  }
  exact.insert(exact.end(), others.begin(), others.end());
  return exact;
}

// Matches inputs with answers. A test's stem is still its whole path.
std::vector<Test> Pair(Listing listing, std::vector<std::string>& notes) {
  std::ranges::stable_sort(listing.files, NaturalLess, &TestFile::path);
  Index index;
  for (const TestFile& file : listing.files) {
    index.emplace(absl::AsciiStrToLower(file.path), &file);
  }
  std::vector<Test> tests;
  std::set<const TestFile*> used;
  for (const TestFile& file : listing.files) {
    const Naming naming = NamingOf(file.path);
    if (naming.claim == Naming::kNone) continue;
    const std::vector<const TestFile*> answers = LookUp(naming.answers, index);
    if (naming.claim == Naming::kMaybe &&
        (IsNamedAsAnswers(file.path) ||
         (answers.empty() && !LooksLikeInput(file)))) {
      continue;
    }
    tests.push_back({.stem = naming.stem, .input = file});
    if (!answers.empty()) tests.back().answers = *answers.front();
    used.insert(&file);
    used.insert(answers.begin(), answers.end());
  }
  std::vector<const TestFile*> strays;
  for (const TestFile& file : listing.files) {
    if (!used.contains(&file)) strays.push_back(&file);
  }
  NoteStrays(strays, notes);
  for (const TestFile& file : listing.closed) {
    tests.push_back({.stem = file.path, .input = file});
  }
  return tests;
}

bool HaveSameInput(const Test& a, const Test& b) {
  if (FileName(a.stem) != FileName(b.stem)) return false;
  const auto one = a.input.open();
  const auto other = b.input.open();
  return one.ok() && other.ok() && (*one)->size() == (*other)->size() &&
         ReadAll(**one) == ReadAll(**other);
}

// The tests in a folder or a zip, with those of the zips in a folder.
std::vector<Test> Search(const std::string& path,
                         std::vector<std::string>& notes) {
  const Listing listing = List(path);
  std::vector<Test> tests = Pair(listing, notes);
  for (const TestFile& file : listing.files) {
    if (!absl::EndsWithIgnoreCase(file.path, ".zip")) continue;
    std::vector<Test> packed = Pair(List(file.path), notes);
    const auto is_known = [&](const Test& test) {
      return std::ranges::any_of(
          tests, [&](const Test& other) { return HaveSameInput(test, other); });
    };
    if (!packed.empty() && std::ranges::all_of(packed, is_known)) {
      Note({file.path}, "its inputs are in the folder too", notes);
    } else {
      tests.insert(tests.end(), packed.begin(), packed.end());
    }
  }
  std::ranges::stable_sort(tests, NaturalLess, &Test::stem);
  return tests;
}

// Takes off the folders that all of `paths` begin with.
void DropSharedFolders(const std::vector<std::string*>& paths) {
  std::string shared = *paths.front();
  for (const std::string* path : paths) {
    shared.erase(std::ranges::mismatch(shared, *path).in1, shared.end());
  }
  const size_t size = shared.rfind('/') + 1;
  for (std::string* path : paths) path->erase(0, size);
}

// Turns stems that are whole paths into names and stems proper.
void Shorten(std::vector<Test>& tests) {
  std::vector<std::string*> stems;
  stems.reserve(tests.size());
  for (Test& test : tests) stems.push_back(&test.stem);
  DropSharedFolders(stems);
  for (Test& test : tests) {
    test.name = Printable(test.stem.empty() ? test.input.path : test.stem);
    if (test.input.holder != test.input.path) {
      std::ranges::replace(test.stem, '/', '_');
    }
  }
}

Test LoneTest(const std::string& path, Wanted wanted) {
  const std::string file = FileName(path);
  const std::string stem = file.substr(0, file.rfind('.'));
  Test test = {.stem = stem.empty() ? file : stem, .input = DiskFile(path)};
  test.name = Printable(test.stem);
  if (wanted == Wanted::kInputs || path == "-") return test;
  for (const std::string& answers : NamingOf(path).answers) {
    const size_t dot = std::min(answers.rfind('.'), answers.size());
    for (const std::string& spelled :
         {answers, answers.substr(0, dot) +
                       absl::AsciiStrToUpper(answers.substr(dot))}) {
      if (!test.answers && access(spelled.c_str(), F_OK) == 0) {
        test.answers = DiskFile(spelled);
      }
    }
  }
  return test;
}

// Tests that share a name go by their paths, and if need be by a number too.
void MakeNamesUnique(std::vector<Test>& tests) {
  std::map<std::string, int> uses;
  for (const Test& test : tests) ++uses[test.name];
  std::set<std::string> taken;
  for (Test& test : tests) {
    const std::string name = uses[test.name] == 1
                                 ? test.name
                                 : Printable(NamingOf(test.input.path).stem);
    test.name = name;
    for (int copy = 2; !taken.insert(test.name).second; ++copy) {
      test.name = absl::StrCat(name, " (", copy, ")");
    }
  }
}

}  // namespace

absl::StatusOr<FoundTests> FindTests(absl::Span<const std::string> paths,
                                     Wanted wanted) {
  FoundTests found;
  for (const std::string& path : paths) {
    if (!IsFolder(path) && !IsZip(path)) {
      found.tests.push_back(LoneTest(path, wanted));
      continue;
    }
    std::vector<std::string> notes;
    std::vector<Test> tests = Search(path, notes);
    if (tests.empty()) {
      notes.insert(notes.begin(),
                   "no NAME.in files, nor tests by another name");
      return Error(Printable(path), ": has ", absl::StrJoin(notes, "; "));
    }
    Shorten(tests);
    found.tests.insert(found.tests.end(), tests.begin(), tests.end());
    found.notes.insert(found.notes.end(), notes.begin(), notes.end());
  }
  MakeNamesUnique(found.tests);
  return found;
}

}  // namespace qip

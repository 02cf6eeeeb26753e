#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/seed.h"
#include "cmd/qipctl/commands.h"
#include "core/contest/generate/generate.h"
#include "core/contest/tests/suite.h"
#include "core/io/output_file.h"
#include "core/io/status.h"
#include "core/read/layout.h"

namespace qip {
namespace {

constexpr uint64_t kDefaultQueries = 1000;
constexpr auto kNewest = static_cast<int>(kNewestEdition);

class Gen : public Action {
 public:
  std::vector<Flag> Flags() override {
    std::vector<std::string> families;
    for (const Family& family : kFamilies) families.emplace_back(family.name);
    return {
        {"--point", "N", "Write a file for this test point", &point_, 1,
         kTestPoints.size()},
        {.name = "--family",
         .value = "NAME",
         .help = "Write one case of this family",
         .target = &family_,
         .choices = families},
        {"--n", "N", "Its number of variables", &n_, 1, kMaxVariables},
        {"--k", "K", "Its k (default: 5)", &k_, kMinK, kMaxK},
        {"--queries", "Q", "Its number of queries (default: 1000)", &queries_,
         1, kMaxQueries},
        {"--suite", "DIR", "Write all 22 test points with their answers",
         &suite_},
        {.name = "--for",
         .value = "JUDGE",
         .help = "Add the configuration for this judge",
         .target = &judge_,
         .choices = JudgeNames()},
        seed_.AsFlag(),
        {"--edition", "N",
         "The generator's edition (default: 1 with --seed, else the newest)",
         &edition_, 1, kNewest},
        {"-o,--output", "PATH", "Write to this file", &output_},
    };
  }

  absl::StatusOr<Exit> Run() override {
    QIP_RETURN_IF_ERROR(CheckFlags());
    const Edition edition = ChooseEdition();
    const uint64_t seed =
        seed_.Get(absl::StrCat(" --edition ", static_cast<int>(edition)));
    // Lines on the terminal are progress enough.
    const Progress progress(output_.empty() && suite_.empty() ? ""
                                                              : "generating");
    QIP_RETURN_IF_ERROR(suite_.empty()
                            ? WriteOne(seed, edition)
                            : WriteSuite(suite_, judge_, seed, edition, Say));
    return Exit::kDone;
  }

 private:
  absl::Status CheckFlags() const {
    if (int{point_.has_value()} + int{!family_.empty()} +
            int{!suite_.empty()} !=
        1) {
      return Error(
          "give one of --point, --family and --suite; see qipctl gen --help");
    }
    if (family_.empty() && (n_ || k_ || queries_)) {
      return Error("--n, --k and --queries go with --family");
    }
    if (!family_.empty() && !n_) return Error("--family needs --n");
    if (suite_.empty() && !judge_.empty())
      return Error("--for goes with --suite");
    if (!suite_.empty() && !output_.empty())
      return Error("--suite takes no -o");
    return absl::OkStatus();
  }

  // A seed on its own means what it meant before there were editions.
  Edition ChooseEdition() const {
    if (edition_) return static_cast<Edition>(*edition_);
    if (!seed_.given()) return kNewestEdition;
    Say(absl::StrCat("--seed alone gives edition 1; add --edition ", kNewest,
                     " for stronger data"));
    return Edition::kFirst;
  }

  absl::Status WriteOne(uint64_t seed, Edition edition) const {
    QIP_ASSIGN_OR_RETURN(const auto sink, OpenOutput(output_));
    if (const Family* family = FindFamily(family_)) {
      QIP_RETURN_IF_ERROR(
          WriteFamily(*family, static_cast<int>(k_.value_or(kMaxK)),
                      static_cast<int>(n_.value_or(1)),
                      static_cast<int64_t>(queries_.value_or(kDefaultQueries)),
                      seed, edition, *sink));
    } else if (const TestPoint* point = FindTestPoint(point_.value_or(0))) {
      QIP_RETURN_IF_ERROR(
          sink->Write(ToText(MakePoint(*point, seed, edition))));
    }
    return sink->Commit();
  }

  std::optional<uint64_t> point_;
  std::string family_;
  std::optional<uint64_t> n_;
  std::optional<uint64_t> k_;
  std::optional<uint64_t> queries_;
  std::string suite_;
  std::string judge_;
  Seed seed_;
  std::optional<uint64_t> edition_;
  std::string output_;
};

}  // namespace

constexpr Command kGenCommand = {
    .name = "gen",
    .summary = "Make strong tests",
    .usage =
        "--point N [--seed S] [--edition N] [-o PATH]\n"
        "--family NAME --n N [--k K] [--queries Q] [--seed S] [--edition N] "
        "[-o PATH]\n"
        "--suite DIR [--for JUDGE] [--seed S] [--edition N]",
    .examples =
        "--suite tests/ --for luogu\n"
        "--point 22 --seed 1 --edition 2 -o qip22.in\n"
        "--family big-hull --n 100000 | qipctl solve",
    .description =
        "Writes a valid file for a test point, one case of a family at any "
        "size, or a whole suite. A test point reaches the ends of its bounds, "
        "and queries are aimed so that every candidate wins somewhere. A seed "
        "and an edition give the same bytes on every machine and in every "
        "release.",
    .make = Make<Gen>,
};

}  // namespace qip

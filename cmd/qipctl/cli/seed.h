// The --seed flag.

#ifndef CMD_QIPCTL_CLI_SEED_H_
#define CMD_QIPCTL_CLI_SEED_H_

#include <cstdint>
#include <optional>
#include <random>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "cmd/qipctl/cli/command.h"
#include "cmd/qipctl/cli/console.h"

namespace qip {

class Seed {
 public:
  Flag AsFlag() {
    return {"--seed", "S", "The seed (default: pick one, and say which)",
            &seed_};
  }

  bool given() const { return seed_.has_value(); }

  // If it has to pick the seed, says the flags that repeat the run: --seed, and
  // then `more_flags`.
  uint64_t Get(absl::string_view more_flags = "") {
    if (!seed_) {
      seed_ = std::random_device()();
      Say(absl::StrCat("using --seed ", *seed_, more_flags));
    }
    return *seed_;
  }

 private:
  std::optional<uint64_t> seed_;
};

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_SEED_H_

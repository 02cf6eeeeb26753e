#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_format.h"
#include "cmd/qipctl/cli/console.h"
#include "cmd/qipctl/cli/json.h"
#include "cmd/qipctl/commands.h"
#include "core/io/status.h"
#include "core/strategy.h"

namespace qip {
namespace {

class ListStrategies : public Action {
 public:
  std::vector<Flag> Flags() override { return {JsonFlag(json_)}; }

  absl::StatusOr<Exit> Run() override {
    std::string table =
        absl::StrFormat("%-17s %4s  %s\n", "name", "rank", "for");
    Json list = Json::array();
    for (const Strategy& strategy : Strategies()) {
      absl::StrAppendFormat(&table, "%-17s %4d  %s\n", strategy.name,
                            strategy.rank, strategy.description);
      list.push_back({{"name", std::string(strategy.name)},
                      {"rank", strategy.rank},
                      {"description", std::string(strategy.description)}});
    }
    QIP_RETURN_IF_ERROR(Print(json_ ? Dump({{"strategies", list}}) : table));
    return Exit::kDone;
  }

 private:
  bool json_ = false;
};

}  // namespace

constexpr Command kStrategiesCommand = {
    .name = "strategies",
    .summary = "List the strategies in this program",
    .usage = "[--json]",
    .examples = "\n--json",
    .description =
        "Lists the strategies. Each case goes to the one of highest rank that "
        "applies to it and is no slower than the general one. The exhaustive "
        "strategy runs only when it is asked for.",
    .make = Make<ListStrategies>,
};

}  // namespace qip

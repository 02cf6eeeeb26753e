// A process that runs programs for us, forked while we are still small. So a
// program's memory figure includes none of ours, and however we end, the keeper
// is there to end the program and remove the scratch folder.

#ifndef CORE_CONTEST_PROCESS_KEEPER_H_
#define CORE_CONTEST_PROCESS_KEEPER_H_

#include <sys/types.h>

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/contest/process/execution.h"
#include "core/io/descriptor.h"

namespace qip {

class Keeper {
 public:
  Keeper() = default;
  Keeper(const Keeper&) = delete;
  Keeper& operator=(const Keeper&) = delete;
  ~Keeper();

  // Takes `scratch` over. To be called once, before any thread is started.
  absl::Status Start(const std::string& scratch, const Places& places);

  // Has it Execute() a command. Cancelled once Interrupted().
  absl::StatusOr<Execution> Ask(const std::vector<std::string>& command,
                                const Limits& limits) const;

 private:
  std::string scratch_;
  pid_t process_ = -1;
  Descriptor socket_;
};

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_KEEPER_H_

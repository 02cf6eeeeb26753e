// Saves a hack under a name that nothing has yet, since the user gave none.

#ifndef CORE_CONTEST_STRESS_HACK_H_
#define CORE_CONTEST_STRESS_HACK_H_

#include <string>

#include "absl/status/statusor.h"
#include "core/io/input_file.h"

namespace qip {

// Returns the path: beside "a/b.in" it is "a/b-hack.in", or else the first that
// is free of "a/b-hack2.in" and so on. Beside what is no regular file of a
// folder, such as "-" or "/dev/stdout", it is "qip-hack.in" in the same way.
absl::StatusOr<std::string> SaveHack(const InputFile& hack,
                                     const std::string& beside);

}  // namespace qip

#endif  // CORE_CONTEST_STRESS_HACK_H_

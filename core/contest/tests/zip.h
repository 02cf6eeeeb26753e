// The files in a zip, read where they lie. Nothing is unpacked to the disk, so
// no name in a zip can decide where a file is written.

#ifndef CORE_CONTEST_TESTS_ZIP_H_
#define CORE_CONTEST_TESTS_ZIP_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "core/contest/tests/test.h"

namespace qip {

inline constexpr uint64_t kMaxZipEntries = 10'000;
inline constexpr uint64_t kMaxZipBytes = uint64_t{1} << 30;  // Unpacked.

// The files in the zip at `path`, each as PATH/NAME, where NAME has no part
// that is empty, "." or "..". A zip past a limit is refused from its directory
// alone, and no file yields more bytes than the directory says. A file that is
// encrypted fails to open; one that is damaged fails by the end of its reading.
absl::StatusOr<std::vector<TestFile>> ListZip(const std::string& path);

}  // namespace qip

#endif  // CORE_CONTEST_TESTS_ZIP_H_

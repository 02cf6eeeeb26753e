// Files that another process may change or take away at any time. So nothing
// here fails: what cannot be read is empty.

#ifndef CORE_CONTEST_PROCESS_FILES_H_
#define CORE_CONTEST_PROCESS_FILES_H_

#include <string>
#include <vector>

namespace qip {

// In no order.
std::vector<std::string> NamesIn(const std::string& folder);

// The first few pages of a file. Never waits, even for a named pipe.
std::string StartOf(const std::string& path);

// Removes a file or a tree, whatever its permissions. No link is followed.
void Remove(const std::string& path);

}  // namespace qip

#endif  // CORE_CONTEST_PROCESS_FILES_H_

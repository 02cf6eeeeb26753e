// The manual page and the completions, from the definition of the commands.

#ifndef TOOLS_RELEASE_DESCRIBE_H_
#define TOOLS_RELEASE_DESCRIBE_H_

#include <string>

namespace qip {

std::string ManualPage();
std::string BashCompletion();
std::string ZshCompletion();
std::string FishCompletion();

}  // namespace qip

#endif  // TOOLS_RELEASE_DESCRIBE_H_

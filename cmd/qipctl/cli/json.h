// JSON as the commands print it.

#ifndef CMD_QIPCTL_CLI_JSON_H_
#define CMD_QIPCTL_CLI_JSON_H_

#include <string>

#include "nlohmann/json.hpp"

namespace qip {

using Json = nlohmann::ordered_json;

// One line, all ASCII, so that no name can restyle a terminal. Bytes that are
// not UTF-8 become U+FFFD.
inline std::string Compact(const Json& json) {
  return json.dump(-1, ' ', true, Json::error_handler_t::replace);
}

inline std::string Dump(const Json& json) { return Compact(json) + "\n"; }

}  // namespace qip

#endif  // CMD_QIPCTL_CLI_JSON_H_

// Statistics as JSON on standard output, a file at a time.

#ifndef CMD_QIPCTL_REPORT_STATS_JSON_H_
#define CMD_QIPCTL_REPORT_STATS_JSON_H_

#include <cstdint>
#include <string>

#include "absl/status/status.h"
#include "core/contest/stats/survey.h"
#include "core/io/holding_sink.h"
#include "core/io/sink.h"

namespace qip {

// A file may have millions of cases and a fault after the last of them. So its
// cases are held back, on the disk if they are many, until it has proved good.
class FileJson {
 public:
  absl::Status Hold(const CaseStats& stats);

  // The file is the last of `survey`, whose JSON the first file opens.
  absl::Status Print(const std::string& path, const Survey& survey);

 private:
  FileSink output_ = StandardOutput();
  HoldingSink cases_{output_};
  int64_t held_ = 0;
};

// What closes the JSON, once a file has been printed.
std::string EndOfJson(const Survey& survey);

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_STATS_JSON_H_

// Where bytes go.

#ifndef CORE_IO_SINK_H_
#define CORE_IO_SINK_H_

#include <string>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/io/descriptor.h"

namespace qip {

class Sink {
 public:
  virtual ~Sink() = default;

  // Writes all of `bytes`, or fails.
  virtual absl::Status Write(absl::string_view bytes) = 0;

  // Ends a successful output. Some sinks show nothing until then.
  virtual absl::Status Commit() { return absl::OkStatus(); }
};

class StringSink : public Sink {
 public:
  absl::Status Write(absl::string_view bytes) override {
    text_.append(bytes.data(), bytes.size());
    return absl::OkStatus();
  }

  std::string& text() { return text_; }

 private:
  std::string text_;
};

// Writes straight to an open file.
class FileSink : public Sink {
 public:
  // `name` is what messages call it.
  FileSink(std::string name, Descriptor file)
      : name_(std::move(name)), file_(std::move(file)) {}

  absl::Status Write(absl::string_view bytes) override;
  absl::Status Commit() override;

  // Writes all that has been written here to `sink` too.
  absl::Status CopyTo(Sink& sink) const;

  int descriptor() const { return file_.get(); }

 private:
  std::string name_;
  Descriptor file_;
};

FileSink StandardOutput();

// $TMPDIR, or /tmp.
std::string TemporaryFolder();

// A file in `folder` that has no name, so that nothing is left of it however
// the program ends. It is not valid, and errno is set, if that fails.
Descriptor OpenNameless(const std::string& folder);

}  // namespace qip

#endif  // CORE_IO_SINK_H_

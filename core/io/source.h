// Where bytes come from.

#ifndef CORE_IO_SOURCE_H_
#define CORE_IO_SOURCE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"

namespace qip {

class Source {
 public:
  struct Got {
    size_t size = 0;
    bool end = false;
  };

  // `name` is what messages call it.
  explicit Source(std::string name) : name_(std::move(name)) {}
  virtual ~Source() = default;

  // Fills the buffer, unless the end comes first or a pipe stays silent for a
  // while: so a caller is never kept from acting on what has come.
  virtual absl::StatusOr<Got> Read(char* buffer, size_t size) = 0;

  // How many bytes there are in all, if that is known.
  virtual std::optional<int64_t> size() const { return std::nullopt; }

  const std::string& name() const { return name_; }
  void set_name(std::string name) { name_ = std::move(name); }

 private:
  std::string name_;
};

// Opens a file, or standard input for "-". Files are read rather than mapped:
// that is as fast, and one that shrinks meanwhile gives an error, not a signal.
absl::StatusOr<std::unique_ptr<Source>> OpenSource(const std::string& path);

// Text in memory, which must outlive the source.
class StringSource : public Source {
 public:
  StringSource(std::string name, absl::string_view text)
      : Source(std::move(name)), rest_(text), size_(std::ssize(text)) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override {
    const size_t taken = rest_.copy(buffer, size);
    rest_.remove_prefix(taken);
    return Got{taken, rest_.empty()};
  }

  std::optional<int64_t> size() const override { return size_; }

 private:
  absl::string_view rest_;
  int64_t size_;
};

// All that is left in `source`.
absl::StatusOr<std::string> ReadAll(Source& source);

}  // namespace qip

#endif  // CORE_IO_SOURCE_H_

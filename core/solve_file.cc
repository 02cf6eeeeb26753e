#include "core/solve_file.h"

#include <cstddef>
#include <istream>
#include <ostream>

#include "absl/cleanup/cleanup.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "core/io/status.h"
#include "core/solve/solve_stream.h"
#include "core/solve/solve_to_files.h"
#include "core/solve/solved_case.h"

namespace qip {
namespace {

class StreamSource : public Source {
 public:
  explicit StreamSource(std::istream& stream)
      : Source("<stream>"), stream_(stream) {}

  absl::StatusOr<Got> Read(char* buffer, size_t size) override {
    stream_.read(buffer, static_cast<std::streamsize>(size));
    if (stream_.fail() && !stream_.eof()) return Error(name(), ": cannot read");
    return Got{static_cast<size_t>(stream_.gcount()), stream_.eof()};
  }

 private:
  std::istream& stream_;
};

class StreamSink : public Sink {
 public:
  explicit StreamSink(std::ostream& stream) : stream_(stream) {}

  absl::Status Write(absl::string_view bytes) override {
    stream_.write(bytes.data(), std::ssize(bytes)).flush();
    return stream_ ? absl::OkStatus() : Error("<stream>: cannot write");
  }

 private:
  std::ostream& stream_;
};

absl::StatusOr<StreamOptions> Resolve(const SolveOptions& options) {
  QIP_ASSIGN_OR_RETURN(const Strategy* strategy,
                       StrategyNamed(options.strategy));
  return StreamOptions{.strategy = strategy,
                       .witness = options.witness,
                       .threads = options.threads};
}

}  // namespace

absl::Status SolveFile(const std::string& input, const std::string& output,
                       const SolveOptions& options) {
  QIP_ASSIGN_OR_RETURN(const StreamOptions resolved, Resolve(options));
  QIP_ASSIGN_OR_RETURN(const auto source, OpenSource(input));
  return SolveToFiles(*source, {output}, Inputs({input}), resolved);
}

absl::Status SolveFile(std::istream& input, std::ostream& output,
                       const SolveOptions& options) {
  QIP_ASSIGN_OR_RETURN(const StreamOptions resolved, Resolve(options));
  // Reading std::cin flushes std::cout, to which another thread may be writing.
  const absl::Cleanup tie_again = [&input, tied = input.tie(nullptr)] {
    input.tie(tied);
  };
  StreamSource source(input);
  StreamSink sink(output);
  return SolveStream(source, sink, resolved);
}

}  // namespace qip

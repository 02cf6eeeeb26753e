#include "core/solve/solve_stream.h"

#include <atomic>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include "core/io/holding_sink.h"
#include "core/io/status.h"
#include "core/parallel/threads.h"
#include "core/parallel/turnstile.h"
#include "core/read/tokenize.h"
#include "core/solve/answer_writer.h"
#include "core/solve/solved_case.h"

namespace qip {
namespace {

// A case's queries may span chunks. The first thread to need it solves it.
struct SharedCase {
  std::mutex mutex;
  absl::StatusOr<std::shared_ptr<const SolvedCase>> solved = nullptr;
};

// What the threads share. Each group of fields belongs to its turnstile.
struct Pipeline {
  Source& source;
  const StreamOptions& options;
  size_t chunk_bytes;
  std::atomic<uint32_t> next_chunk = 0;
  std::atomic<bool> stop = false;

  Turnstile reading;
  Chunker chunker;
  bool read_all = false;

  Turnstile loading;
  Loader loader;
  bool load_failed = false;
  std::shared_ptr<SharedCase> open_case;

  Turnstile writing;
  HoldingSink sink;
  absl::Status status;
};

class Worker {
 public:
  explicit Worker(Pipeline& pipeline)
      : pipeline_(pipeline),
        options_(pipeline.options),
        monitor_(options_.monitor),
        stopwatch_(monitor_),
        buffers_(pipeline.chunk_bytes),
        writer_(buffers_.arena, 2 * pipeline.chunk_bytes,
                [this](absl::string_view text) { return Emit(text); }) {
    context_.threads = options_.threads;
    if (monitor_ != nullptr) {
      context_.progress = [this](double done) {
        monitor_->share_of_case = done;
      };
    }
  }

  // Takes one chunk through every stage. Returns whether there may be more.
  bool Step() {
    chunk_ = pipeline_.next_chunk++;
    const absl::StatusOr<Chunk> chunk = Read();
    if (absl::IsOutOfRange(chunk.status())) return false;
    if (chunk.ok()) Tokenize(*chunk, buffers_.tokens);
    stopwatch_.Book(Stage::kParse);
    const absl::Status loaded = Load(chunk.status());
    Finish(loaded, loaded.ok() ? Answer() : absl::OkStatus());
    return loaded.ok() && !chunk->last;
  }

 private:
  void Enter(Turnstile& turnstile) {
    turnstile.Enter(chunk_);
    stopwatch_.Book(Stage::kWait);
  }

  // Out of range if an earlier chunk was the last.
  absl::StatusOr<Chunk> Read() {
    Enter(pipeline_.reading);
    absl::StatusOr<Chunk> chunk = absl::OutOfRangeError("");
    if (!pipeline_.read_all && !pipeline_.stop) {
      chunk = pipeline_.chunker.Next(buffers_.text);
      pipeline_.read_all = !chunk.ok() || chunk->last;
    }
    pipeline_.reading.Leave();
    if (monitor_ != nullptr && chunk.ok()) {
      monitor_->bytes_read += std::ssize(chunk->text);
    }
    stopwatch_.Book(Stage::kRead);
    return chunk;
  }

  absl::Status Load(absl::Status status) {
    Enter(pipeline_.loading);
    if (pipeline_.load_failed) status = absl::CancelledError();
    if (status.ok()) status = pipeline_.loader.Feed(buffers_.tokens, batches_);
    pipeline_.load_failed = !status.ok();
    in_doubt_ = pipeline_.loader.in_doubt();
    if (status.ok() && !batches_.empty()) {
      // Only the first batch can go on from another chunk, and the last into
      // one.
      first_case_ = batches_.front().first > 0 ? pipeline_.open_case
                                               : std::make_shared<SharedCase>();
      last_case_ =
          batches_.size() == 1 ? first_case_ : std::make_shared<SharedCase>();
      pipeline_.open_case = batches_.back().ends_case() ? nullptr : last_case_;
    }
    pipeline_.loading.Leave();
    stopwatch_.Book(Stage::kLoad);
    return status;
  }

  absl::Status Answer() {
    for (const Batch& batch : batches_) {
      if (pipeline_.stop) break;
      SharedCase own;
      SharedCase& shared = &batch == &batches_.front()  ? *first_case_
                           : &batch == &batches_.back() ? *last_case_
                                                        : own;
      QIP_ASSIGN_OR_RETURN(const auto solved, Solve(batch, shared));
      stopwatch_.Book(Stage::kSolve);
      writer_.Write(*solved, batch, options_.witness);
      if (monitor_ != nullptr)
        monitor_->queries += static_cast<int64_t>(batch.count);
      stopwatch_.Book(Stage::kAnswer);
    }
    return absl::OkStatus();
  }

  absl::StatusOr<std::shared_ptr<const SolvedCase>> Solve(const Batch& batch,
                                                          SharedCase& shared) {
    const std::lock_guard lock(shared.mutex);
    if (!shared.solved.ok() || *shared.solved != nullptr) {
      stopwatch_.Book(Stage::kWait);
      return shared.solved;
    }
    if (monitor_ != nullptr) {
      monitor_->current_case = batch.loaded->number;
      monitor_->share_of_case = 0;
    }
    shared.solved =
        SolvedCase::Create(batch.loaded, options_.strategy, context_);
    if (monitor_ != nullptr && shared.solved.ok()) {
      monitor_->NoteCase((*shared.solved)->strategy().name,
                         batch.loaded->number);
    }
    return shared.solved;
  }

  // The first call for a chunk waits for its turn, and the turn is kept.
  bool Emit(absl::string_view text) {
    stopwatch_.Book(Stage::kAnswer);
    Enter(pipeline_.writing);
    absl::Status& status = pipeline_.status;
    if (status.ok()) {
      status =
          in_doubt_ ? pipeline_.sink.Hold(text) : pipeline_.sink.Write(text);
    }
    stopwatch_.Book(Stage::kWrite);
    return status.ok();
  }

  void Finish(const absl::Status& loaded, const absl::Status& answered) {
    if (loaded.ok()) writer_.Flush();
    Enter(pipeline_.writing);
    // A case that fails while the file is in doubt may have been misread. Then
    // reading goes on, and a fault that it finds is the better explanation.
    if (!pipeline_.stop) {
      pipeline_.status.Update(answered);
      if (!loaded.ok()) pipeline_.status = loaded;
      pipeline_.stop = !loaded.ok() || (!pipeline_.status.ok() && !in_doubt_);
    }
    pipeline_.writing.Leave();
    batches_.clear();
    first_case_ = last_case_ = nullptr;
  }

  Pipeline& pipeline_;
  const StreamOptions& options_;
  Monitor* monitor_;
  Stopwatch stopwatch_;
  Context context_;
  ChunkBuffers buffers_;
  AnswerWriter writer_;

  // The chunk in hand.
  uint32_t chunk_ = 0;
  std::vector<Batch> batches_;
  std::shared_ptr<SharedCase> first_case_;
  std::shared_ptr<SharedCase> last_case_;
  bool in_doubt_ = false;
};

}  // namespace

absl::Status SolveStream(Source& source, Sink& sink,
                         const StreamOptions& options) {
  const size_t chunk_bytes =
      std::min(options.chunk_bytes, ChunkBytesFor(source));
  Pipeline pipeline = {.source = source,
                       .options = options,
                       .chunk_bytes = chunk_bytes,
                       .chunker = Chunker(source, chunk_bytes),
                       .loader = Loader(source.name(), options.notes),
                       .sink = HoldingSink(sink)};
  // A thread is worth starting for two chunks or more.
  const int64_t useful =
      source.size().value_or(INT64_MAX) / static_cast<int64_t>(2 * chunk_bytes);
  RunOnThreads(static_cast<int>(std::min<int64_t>(options.threads, useful)),
               [&] {
                 Worker worker(pipeline);
                 while (worker.Step()) {
                 }
               });
  return pipeline.status;
}

absl::StatusOr<std::string> SolveText(absl::string_view input,
                                      const StreamOptions& options) {
  StringSource source("<text>", input);
  StringSink sink;
  QIP_RETURN_IF_ERROR(SolveStream(source, sink, options));
  return std::move(sink.text());
}

}  // namespace qip

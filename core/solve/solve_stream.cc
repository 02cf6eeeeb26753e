#include "core/solve/solve_stream.h"

#include <sys/sysinfo.h>

#include <algorithm>
#include <atomic>
#include <cassert>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "core/certificate/writer.h"
#include "core/io/holding_sink.h"
#include "core/io/status.h"
#include "core/parallel/quota.h"
#include "core/parallel/threads.h"
#include "core/parallel/turnstile.h"
#include "core/read/tokenize.h"
#include "core/solve/answer_writer.h"
#include "core/solve/solved_case.h"

namespace qip {
namespace {

// A case's queries may span chunks. The first thread to need it solves it.
struct SharedCase {
  std::atomic<bool> claimed = false;
  std::atomic<bool> ready = false;
  absl::StatusOr<std::shared_ptr<const SolvedCase>> solved = nullptr;
  Decomposition proof;
};

// What the threads share. A helper that comes late keeps it past the end of the
// solve, so only a thread with a chunk in hand may touch the source, the sinks
// or the monitor.
struct Pipeline {
  const StreamOptions options;
  const size_t chunk_bytes;
  Context context;
  std::atomic<bool> stop = false;

  // Each group of fields belongs to the thread that has passed its first. A
  // chunk is numbered only as it is read, so nobody queues behind a thread that
  // has nothing in hand.
  std::atomic<bool> reading = false;
  Chunker chunker;
  int64_t chunks = 0;
  std::atomic<bool> read_all = false;

  Turnstile loading;
  Loader loader;
  absl::Status load_status;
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
        answers_(buffers_.arena, 2 * pipeline.chunk_bytes,
                 [this](absl::string_view text) { return Emit(text); }) {
    if (options_.certificate == nullptr) return;
    certificate_.emplace(
        [this](absl::string_view text) { Emit(text, options_.certificate); });
  }

  // Takes the page fault of the buffers now, while it holds up nobody.
  void WarmUp() { buffers_.text[0] = '\0'; }

  // Takes one chunk through every stage. Returns whether there may be more.
  bool Step() noexcept {
    const std::optional<absl::StatusOr<Chunk>> chunk = Read();
    if (!chunk) return false;
    if (chunk->ok()) Tokenize(**chunk, buffers_.tokens);
    stopwatch_.Book(Stage::kParse);
    const absl::Status loaded = Load(chunk->status());
    Finish(loaded, loaded.ok() ? Answer() : absl::OkStatus());
    return !pipeline_.read_all;
  }

 private:
  void Enter(Turnstile& turnstile) {
    turnstile.Enter(chunk_);
    stopwatch_.Book(Stage::kWait);
  }

  // Nothing if an earlier chunk was the last.
  std::optional<absl::StatusOr<Chunk>> Read() {
    bool reading = false;
    WaitUntil([&] {
      return pipeline_.read_all ||
             (reading = !pipeline_.reading.exchange(true));
    });
    // After the last chunk `reading` stays set.
    if (!reading) return std::nullopt;
    stopwatch_.Book(Stage::kWait);
    chunk_ = pipeline_.chunks++;
    absl::StatusOr<Chunk> chunk = Chunk{.last = true};
    if (!pipeline_.stop) chunk = pipeline_.chunker.Next(buffers_.text);
    if (!chunk.ok() || chunk->last) {
      pipeline_.read_all = true;
    } else {
      pipeline_.reading = false;
    }
    Notify();
    if (monitor_ != nullptr && chunk.ok()) {
      monitor_->bytes_read += std::ssize(chunk->text);
    }
    stopwatch_.Book(Stage::kRead);
    return chunk;
  }

  // After an error, gives the same for every later chunk.
  absl::Status Load(const absl::Status& read) {
    Enter(pipeline_.loading);
    pipeline_.load_status.Update(read);
    if (pipeline_.load_status.ok() && !pipeline_.stop) {
      pipeline_.load_status = pipeline_.loader.Feed(buffers_.tokens, batches_);
    }
    absl::Status status = pipeline_.load_status;
    in_doubt_ = pipeline_.loader.in_doubt();
    if (status.ok() && !batches_.empty()) {
      // Only the first batch can go on from another chunk, and the last into
      // one.
      first_case_ = batches_.front().first > 0 ? pipeline_.open_case
                                               : std::make_shared<SharedCase>();
      assert(first_case_ != nullptr);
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
      Solve(batch, shared);
      QIP_RETURN_IF_ERROR(shared.solved.status());
      answers_.Write(**shared.solved, batch, options_.witness);
      if (monitor_ != nullptr) {
        monitor_->queries += static_cast<int64_t>(batch.count);
      }
      stopwatch_.Book(Stage::kAnswer);
      // A case's section goes with its first batch, and so in order.
      if (certificate_ && batch.first == 0 &&
          batch.loaded->problem.k == kMaxK) {
        certificate_->Write(batch.loaded->number,
                            std::exchange(shared.proof, {}));
      }
    }
    return absl::OkStatus();
  }

  void Solve(const Batch& batch, SharedCase& shared) {
    if (shared.claimed.exchange(true)) {
      WaitUntil([&] { return shared.ready.load(); });
      return stopwatch_.Book(Stage::kWait);
    }
    if (monitor_ != nullptr) {
      monitor_->current_case = batch.loaded->number;
      monitor_->share_of_case = 0;
    }
    shared.solved =
        SolvedCase::Create(batch.loaded, options_.strategy, pipeline_.context,
                           certificate_ ? &shared.proof : nullptr);
    shared.ready = true;
    if (batch.first > 0 || !batch.ends_case()) Notify();
    if (monitor_ != nullptr && shared.solved.ok()) {
      monitor_->NoteCase((*shared.solved)->strategy().name,
                         batch.loaded->number);
    }
    stopwatch_.Book(Stage::kSolve);
  }

  // Writes answers, or else to `other`. The first call for a chunk waits for
  // its turn, and the turn is kept.
  bool Emit(absl::string_view text, Sink* other = nullptr) {
    stopwatch_.Book(Stage::kAnswer);
    Enter(pipeline_.writing);
    absl::Status& status = pipeline_.status;
    if (status.ok()) {
      status = other != nullptr ? other->Write(text)
               : in_doubt_      ? pipeline_.sink.Hold(text)
                                : pipeline_.sink.Write(text);
    }
    stopwatch_.Book(Stage::kWrite);
    return status.ok();
  }

  void Finish(const absl::Status& loaded, const absl::Status& answered) {
    batches_.clear();
    first_case_ = last_case_ = nullptr;
    if (loaded.ok()) answers_.Flush();
    if (certificate_) certificate_->Flush();
    Enter(pipeline_.writing);
    // A case that fails while the file is in doubt may have been misread. Then
    // reading goes on, and a fault that it finds is the better explanation.
    if (!pipeline_.stop) {
      pipeline_.status.Update(answered);
      if (!loaded.ok()) pipeline_.status = loaded;
      pipeline_.stop = !loaded.ok() || (!pipeline_.status.ok() && !in_doubt_);
    }
    pipeline_.writing.Leave();
  }

  Pipeline& pipeline_;
  const StreamOptions& options_;
  Monitor* monitor_;
  Stopwatch stopwatch_;
  ChunkBuffers buffers_;
  AnswerWriter answers_;
  std::optional<CertificateWriter> certificate_;

  // The chunk in hand.
  int64_t chunk_ = 0;
  std::vector<Batch> batches_;
  std::shared_ptr<SharedCase> first_case_;
  std::shared_ptr<SharedCase> last_case_;
  bool in_doubt_ = false;
};

void Help(Pipeline& pipeline) {
  if (pipeline.read_all) return;
  Worker worker(pipeline);
  worker.WarmUp();
  while (worker.Step()) {
  }
}

}  // namespace

absl::Status SolveStream(Source& source, Sink& sink,
                         const StreamOptions& options) {
  if (options.certificate != nullptr) {
    QIP_RETURN_IF_ERROR(options.certificate->Write(kCertificateTitle));
  }
  const size_t chunk_bytes =
      std::min(options.chunk_bytes, ChunkBytesFor(source));
  const std::shared_ptr<Pipeline> pipeline(
      new Pipeline{.options = options,
                   .chunk_bytes = chunk_bytes,
                   .chunker = Chunker(source, chunk_bytes),
                   .loader = Loader(source.name(), options.notes),
                   .sink = HoldingSink(sink)});
  if (Monitor* monitor = options.monitor) {
    pipeline->context.progress = [monitor](double done) {
      monitor->share_of_case = done;
    };
  }
  Worker worker(*pipeline);
  // Threads are not even counted until there is known to be a second chunk.
  const int64_t chunks = source.size().value_or(INT64_MAX) / chunk_bytes;
  if ((!source.size() || chunks == 0) && !worker.Step())
    return pipeline->status;
  const int threads = pipeline->context.threads = CapThreads(options.threads);

  // A thread is worth starting for two chunks or more.
  int helpers = static_cast<int>(std::min<int64_t>(threads, chunks / 2)) - 1;
  // One that loses its core with a chunk in hand holds up all the others.
  if (helpers > 0 && options.threads == 0) {
    int idle = 0;
    for (const int cores = get_nprocs(); (idle = IdleCores(cores)) == 0;) {
      if (!worker.Step()) return pipeline->status;
    }
    helpers = std::min(helpers, idle);
  }
  const Offer offer(helpers, [pipeline] { Help(*pipeline); });
  while (worker.Step()) {
  }
  pipeline->writing.Enter(pipeline->chunks);
  return pipeline->status;
}

absl::StatusOr<std::string> SolveText(absl::string_view input,
                                      const StreamOptions& options) {
  StringSource source("<text>", input);
  StringSink sink;
  QIP_RETURN_IF_ERROR(SolveStream(source, sink, options));
  return std::move(sink.text());
}

}  // namespace qip

#include "core/parallel/threads.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <cassert>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <utility>
#include <vector>

#include "core/parallel/quota.h"
#include "core/parallel/spin.h"

namespace qip {

struct Offer::Job {
  std::function<void()> work;
  int depth = 0;
  int seats = 0;  // Guarded by the pool's mutex.
  std::atomic<int> inside = 0;
};

namespace {

using Job = Offer::Job;

// How many jobs deep this thread is.
thread_local int depth = 0;

// Counts events, so that a thread can wait for the next.
struct alignas(64) Bell {
  void Ring() {
    ++rings;
    rings.notify_all();
  }

  std::atomic<uint32_t> rings = 0;
};

Bell offers;  // For helpers with no job.
Bell news;    // For WaitUntil().

// Runs `body` on a thread of its own, unless the system refuses one.
void StartThread(void* (*body)(void*)) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  // The default follows `ulimit -s`, which contestants set to a gigabyte.
  pthread_attr_setstacksize(&attributes, size_t{8} << 20);
  // Left alone, a new thread often waits behind its parent for milliseconds
  // while other cores idle. So it is queued on another core, and then set free.
  cpu_set_t cores = {};
  sched_getaffinity(0, sizeof cores, &cores);
  cpu_set_t others = cores;
  CPU_CLR(std::max(sched_getcpu(), 0), &others);
  const bool placed =
      CPU_COUNT(&others) > 0 &&
      pthread_attr_setaffinity_np(&attributes, sizeof others, &others) == 0;
  // The program's own threads must be able to hold these signals back.
  sigset_t blocked;
  sigset_t before;
  sigemptyset(&blocked);
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGCHLD}) {
    sigaddset(&blocked, signal);
  }
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  if (pthread_t thread;
      pthread_create(&thread, &attributes, body, nullptr) == 0) {
    if (placed) pthread_setaffinity_np(thread, sizeof cores, &cores);
    pthread_detach(thread);
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  pthread_attr_destroy(&attributes);
}

class Pool {
 public:
  // Never destroyed, since the helpers outlive main().
  static Pool& Get() {
    static auto* const pool = new Pool;
    return *pool;
  }

  void Open(const std::shared_ptr<Job>& job) {
    std::unique_lock lock(mutex_);
    jobs_.push_back(job);
    int missing = job->seats - helpers_;
    helpers_ = std::max(helpers_, job->seats);
    lock.unlock();
    offers.Ring();
    news.Ring();
    for (; missing > 0; --missing) StartThread(Serve);
  }

  void Close(const std::shared_ptr<Job>& job) {
    const std::lock_guard lock(mutex_);
    std::erase(jobs_, job);
  }

  // Helps where it can, and otherwise waits for `bell`, until `done`.
  void Await(Bell& bell, absl::FunctionRef<bool()> done) {
    for (Spin spin;;) {
      const uint32_t rings = bell.rings;
      if (done()) return;
      if (Help()) {
        spin = Spin();
        continue;
      }
      while (bell.rings == rings) {
        if (!spin.Worthwhile()) bell.rings.wait(rings);
      }
    }
  }

 private:
  static void* Serve(void* /*unused*/) {
    Get().Await(offers, [] { return false; });
    return nullptr;
  }

  // Joins the oldest job that is open to this thread, if there is one.
  bool Help() {
    std::unique_lock lock(mutex_);
    const auto found = std::ranges::find_if(jobs_, [](const auto& job) {
      return job->seats > 0 && job->depth > depth;
    });
    if (found == jobs_.end()) return false;
    const std::shared_ptr<Job> job = *found;
    --job->seats;
    ++job->inside;
    lock.unlock();
    const int own_depth = std::exchange(depth, job->depth);
    job->work();
    depth = own_depth;
    Close(job);  // It has nothing left for a newcomer.
    --job->inside;
    news.Ring();
    return true;
  }

  std::mutex mutex_;
  std::vector<std::shared_ptr<Job>> jobs_;
  int helpers_ = 0;
};

}  // namespace

int UsableCores() {
  static const int cores = [] {
    cpu_set_t allowed;
    const bool known = sched_getaffinity(0, sizeof allowed, &allowed) == 0;
    return ApplyQuota(known ? std::min(CPU_COUNT(&allowed), kMaxThreads)
                            : kMaxThreads);
  }();
  return cores;
}

Offer::Offer(int helpers, std::function<void()> work)
    : job_(std::make_shared<Job>()) {
  job_->work = std::move(work);
  job_->depth = ++depth;
  job_->seats = std::min(helpers, kMaxThreads - 1);
  if (helpers > 0) Pool::Get().Open(job_);
}

Offer::~Offer() {
  assert(depth == job_->depth);
  Pool::Get().Close(job_);
  --depth;
}

void Offer::Join() {
  Pool::Get().Close(job_);
  WaitUntil([this] { return job_->inside == 0; });
}

void RunOnThreads(int count, absl::FunctionRef<void()> work) {
  if (count <= 1) return work();
  Offer offer(count - 1, work);
  work();
  offer.Join();
}

void WaitUntil(absl::FunctionRef<bool()> done) {
  if (!done()) Pool::Get().Await(news, done);
}

void Notify() { news.Ring(); }

}  // namespace qip

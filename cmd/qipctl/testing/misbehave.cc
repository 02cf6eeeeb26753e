// `misbehave HOW AMOUNT` uses memory or time, and prints nothing. The shell
// serves for the other ways in which a program can misbehave.

#include <sched.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <iterator>
#include <string>
#include <thread>

namespace {

// Takes 64 KiB of stack a level.
int Recurse(size_t depth) {
  volatile char frame[1 << 16];
  for (size_t i = 0; i < sizeof frame; i += 1024) frame[i] = 1;
  return depth == 0 ? 0 : Recurse(depth - 1) * frame[0];
}

// Crashes without a word if it is refused.
void* Map(size_t bytes, int flags = MAP_PRIVATE | MAP_ANONYMOUS,
          int file = -1) {
  void* const memory =
      mmap(nullptr, bytes, PROT_READ | PROT_WRITE, flags, file, 0);
  if (memory == MAP_FAILED) std::abort();
  return memory;
}

// Maps one megabyte again and again, which counts as resident and costs little.
void Alias(size_t times) {
  const int file = memfd_create("alias", 0);
  if (ftruncate(file, 1 << 20) != 0) std::abort();
  for (size_t i = 0; i < times; ++i)
    Map(1 << 20, MAP_SHARED | MAP_POPULATE, file);
}

// Lets a child have its pages as after fork(), and then one as after vfork(),
// for long enough to be measured.
void Share() {
  static char stack[1 << 16];
  const auto stay = [](void*) { return usleep(100'000); };
  for (const int flags : {0, CLONE_VM | CLONE_VFORK}) {
    clone(stay, std::end(stack), flags | SIGCHLD, nullptr);
    wait(nullptr);
  }
  _exit(0);  // Before a leak checker starts a process of its own.
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const std::string how = argv[1];
  const size_t amount = std::stoull(argv[2]);
  const size_t bytes = amount << 20;
  if (how == "stack") return Recurse(16 * amount);
  if (how == "reserve") Map(bytes);
  if (how == "heap" || how == "share" || how == "hold")
    std::memset(Map(bytes), 1, bytes);
  if (how == "hold") pause();
  if (how == "share") Share();
  if (how == "alias") Alias(amount);
  if (how == "thread") std::thread(Recurse, 16 * amount).join();
  while (how == "milliseconds" &&
         static_cast<size_t>(std::clock()) < amount * CLOCKS_PER_SEC / 1000) {
  }
  return 0;
}

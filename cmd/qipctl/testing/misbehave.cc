// `misbehave HOW AMOUNT` uses memory or time, and prints nothing. The shell
// serves for the other ways in which a program can misbehave.

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <ctime>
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
void* Reserve(size_t bytes) {
  void* const memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                            MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) std::abort();
  return memory;
}

// Maps one megabyte again and again, which counts as resident and costs little.
void Alias(size_t times) {
  const int file = memfd_create("alias", 0);
  if (ftruncate(file, 1 << 20) != 0) std::abort();
  for (size_t i = 0; i < times; ++i)
    mmap(nullptr, 1 << 20, PROT_READ, MAP_SHARED | MAP_POPULATE, file, 0);
}

// Becomes four processes, which stay long enough to be measured.
void Multiply() {
  const bool first = fork() != 0;
  const bool second = fork() != 0;
  usleep(200'000);
  while (wait(nullptr) > 0) {
  }
  if (!first || !second) _exit(0);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const std::string how = argv[1];
  const size_t amount = std::stoull(argv[2]);
  const size_t bytes = amount << 20;
  if (how == "stack") return Recurse(16 * amount);
  if (how == "reserve") Reserve(bytes);
  if (how == "heap" || how == "share") std::memset(Reserve(bytes), 1, bytes);
  if (how == "share") Multiply();
  if (how == "alias") Alias(amount);
  if (how == "thread") std::thread(Recurse, 16 * amount).join();
  while (how == "milliseconds" &&
         static_cast<size_t>(std::clock()) < amount * CLOCKS_PER_SEC / 1000) {
  }
  return 0;
}

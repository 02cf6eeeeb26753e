// `misbehave stack|heap MEGABYTES` uses that much memory, and prints nothing.
// The shell serves for the other ways in which a program can misbehave.

#include <cstring>
#include <string>
#include <vector>

namespace {

// Takes 64 KiB of stack a level.
int Recurse(int depth) {
  volatile char frame[1 << 16];
  for (size_t i = 0; i < sizeof frame; i += 1024) frame[i] = 1;
  return depth == 0 ? 0 : Recurse(depth - 1) + frame[0];
}

}  // namespace

int main(int argc, char** argv) {
  const std::string how = argc > 2 ? argv[1] : "";
  const int megabytes = argc > 2 ? std::stoi(argv[2]) : 0;
  if (how == "stack") return Recurse(16 * megabytes) == 16 * megabytes ? 0 : 1;
  const std::vector<char> heap((static_cast<size_t>(megabytes) << 20) + 1, 1);
  return std::memchr(heap.data(), 0, heap.size()) == nullptr ? 0 : 1;
}

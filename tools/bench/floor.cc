// `floor BYTES` reads standard input and writes BYTES bytes, as any solver
// must, and computes nothing. With no argument it does nothing at all.

#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>

int main(int argc, char** argv) {
  static char block[64 << 10];
  if (argc < 2) return 0;
  while (read(STDIN_FILENO, block, sizeof block) > 0) {
  }
  size_t left = std::strtoull(argv[1], nullptr, 10);
  while (left > 0) {
    const ssize_t count =
        write(STDOUT_FILENO, block, std::min(left, sizeof block));
    if (count < 0) return 1;
    left -= count;
  }
  return 0;
}

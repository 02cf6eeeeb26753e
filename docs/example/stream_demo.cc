#include <iostream>

#include "absl/status/status.h"
#include "core/solve_file.h"

int main() {
  const absl::Status status = qip::SolveFile(std::cin, std::cout);
  if (status.ok()) return 0;
  std::cerr << status.message() << "\n";
  return 1;
}

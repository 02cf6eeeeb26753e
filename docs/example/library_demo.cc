#include <iostream>

#include "core/solver.h"

int main() {
  // x1 in [1, 3], x2 in [3, 5] and |x1 - x2| <= 1.
  const auto solver = qip::Solver::Create(
      {.k = 5, .ranges = {{1, 3}, {3, 5}}, .gaps = {{0, 1, 1}}});
  if (!solver.ok()) {
    std::cerr << solver.status() << "\n";
    return 1;
  }
  const qip::Query query = {7, 0, 0};
  std::cout << solver->Answer(query) << ":";
  for (const int x : solver->Witness(query)) std::cout << " " << x;
  std::cout << "\n";
}

// `wrong_solver NAME` runs that wrong solution as a program. With no name, or
// "right", it makes no mistake; with "--list" it prints the names.

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <optional>
#include <string>

#include "core/contest/testing/wrong_solutions.h"

int main(int argc, char** argv) {
  const std::string name = argc > 1 ? argv[1] : "right";
  if (name == "--list") {
    for (const qip::Submission& solution : qip::WrongSolutions())
      std::cout << solution.name << '\n';
    return 0;
  }
  std::optional<qip::Submission> solution =
      name == "right" ? qip::Submission() : qip::FindWrongSolution(name);
  if (!solution) {
    std::cerr << "no solution is called " << name << '\n';
    return 2;
  }
  std::ios::sync_with_stdio(false);
  for (const qip::TestCase& test : qip::textbook::ReadStandardInput().cases) {
    const auto answers = solution->Solve(test);
    if (!answers) std::abort();
    for (const int64_t answer : *answers) std::cout << answer << '\n';
  }
}

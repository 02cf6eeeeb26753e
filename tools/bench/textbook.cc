// The textbook solver as a program, from standard input to standard output.

#include "core/testing/textbook.h"

#include <cstdio>
#include <string>

int main() {
  const std::string answers =
      qip::textbook::Answers(qip::textbook::ReadStandardInput());
  return std::fputs(answers.c_str(), stdout) < 0 ? 1 : 0;
}

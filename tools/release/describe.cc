// `describe 1|bash|zsh|fish` prints the document with that file extension.

#include "tools/release/describe.h"

#include <cstdio>

int main(int argc, char** argv) {
  const std::string kind = argc > 1 ? argv[1] : "";
  const std::string text = kind == "bash"   ? qip::BashCompletion()
                           : kind == "zsh"  ? qip::ZshCompletion()
                           : kind == "fish" ? qip::FishCompletion()
                                            : qip::ManualPage();
  return std::fputs(text.c_str(), stdout) < 0 ? 1 : 0;
}

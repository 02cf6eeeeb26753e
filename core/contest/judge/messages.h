// What a program or a compiler wrote to standard error, made fit to show.

#ifndef CORE_CONTEST_JUDGE_MESSAGES_H_
#define CORE_CONTEST_JUDGE_MESSAGES_H_

#include <string>

#include "absl/strings/string_view.h"

namespace qip {

// These two give a screenful of printable lines at most, with no last newline.

// From the start, where a compiler's real complaint is.
std::string FirstLines(absl::string_view errors);

// From the end, where a crash's message is. A long stack trace is shortened, so
// that it does not push out the message above it.
std::string LastLines(absl::string_view errors);

// The one line that best sums up a crash; empty if there is none.
std::string Headline(absl::string_view errors);

}  // namespace qip

#endif  // CORE_CONTEST_JUDGE_MESSAGES_H_

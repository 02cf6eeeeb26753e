// What a judge says of a program on one test, and how it compares outputs.

#ifndef CORE_CONTEST_RULES_VERDICT_H_
#define CORE_CONTEST_RULES_VERDICT_H_

namespace qip {

// By tokens, as testlib's ncmp does, or by whole lines, as NOI does.
enum class Checker { kTokens, kLines };

enum class Verdict {
  kAccepted,
  kWrongAnswer,
  kWrongFormat,
  kTimeLimit,
  kMemoryLimit,
  kRuntimeError,
  kOutputLimit,
  kCompileError,
};

// "AC", "WA" and so on. The contest has no letters of its own for a format.
inline const char* Abbreviation(Verdict verdict) {
  constexpr const char* kLetters[] = {"AC",  "WA", "WA",  "TLE",
                                      "MLE", "RE", "OLE", "CE"};
  return kLetters[static_cast<int>(verdict)];
}

}  // namespace qip

#endif  // CORE_CONTEST_RULES_VERDICT_H_

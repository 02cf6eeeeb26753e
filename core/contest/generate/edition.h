// A seed's bytes are a promise, so better data comes as a new edition.

#ifndef CORE_CONTEST_GENERATE_EDITION_H_
#define CORE_CONTEST_GENERATE_EDITION_H_

namespace qip {

// The values are the numbers that users know them by.
enum class Edition {
  kFirst = 1,
  kSecond = 2,  // Reaches the ends of every bound.
};

inline constexpr Edition kNewestEdition = Edition::kSecond;

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_EDITION_H_

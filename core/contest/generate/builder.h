// Builds a case from its conflict graph (docs/method.md).

#ifndef CORE_CONTEST_GENERATE_BUILDER_H_
#define CORE_CONTEST_GENERATE_BUILDER_H_

#include "absl/functional/function_ref.h"
#include "core/case.h"
#include "core/contest/generate/random.h"

namespace qip {

// Which inner values a variable may take besides 3: 2, 4, or either.
enum class Leaning { kLow, kHigh, kBoth };

// Every range holds 3, so the case is feasible whatever the gaps. What does not
// fit n variables and 3n gaps is left out, so a shape needs no care for small
// n.
class Builder {
 public:
  Builder(Random& random, int n) : random_(random), n_(n) {}

  int size() const { return problem_.n(); }
  int room() const { return n_ - size(); }
  int room_for_gaps() const;

  // Adds `weight` tied variables, and returns the first.
  int AddGroup(Leaning leaning, int weight = 1);

  // These add all the remaining variables.
  void Fill(absl::FunctionRef<Leaning(int variable)> leaning_of);
  void FillLoosely();
  void FillInTurn();  // Even variables are high, and odd ones low.

  void Join(int p, int q, int b = 1);

  // Joins each variable to the next in its row, and to the one below.
  void JoinInRows(int width);

  // The case is built for k = 5. For less, its values are squeezed together.
  Case Finish(int k) &&;

 private:
  Random& random_;
  int n_;
  Case problem_;
};

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_BUILDER_H_

// How hard one case is, and how much its queries ask of a program.

#ifndef CORE_CONTEST_STATS_CASE_STATS_H_
#define CORE_CONTEST_STATS_CASE_STATS_H_

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "core/contest/rules/rules.h"
#include "core/solve/solved_case.h"

namespace qip {

// What adds up over the cases of a file.
struct Tally {
  int64_t variables = 0;
  int64_t gaps = 0;
  int64_t queries = 0;
  int64_t fixed = 0;   // Variables with one value after tightening.
  int64_t groups = 0;  // Of the others.
  int64_t pieces = 0;  // Connected sets of groups that gaps still bind.
  int64_t candidates = 0;
  int64_t never_win = 0;  // Candidates.
  // Queries for which no all-2, all-3 or all-4 corner is optimal,
  int64_t inner = 0;
  // for which the optimum does not have the largest sum of c_t * v_t,
  int64_t quadratic = 0;
  // and whose answers pass a signed 32-bit integer, or a double's 53 bits.
  int64_t over_32_bits = 0;
  int64_t over_53_bits = 0;

  Tally& operator+=(const Tally& other);
};

// Each field with its JSON key.
inline constexpr std::pair<const char*, int64_t Tally::*> kTallyFields[] = {
    {"variables", &Tally::variables},
    {"gaps", &Tally::gaps},
    {"queries", &Tally::queries},
    {"fixed", &Tally::fixed},
    {"groups", &Tally::groups},
    {"pieces", &Tally::pieces},
    {"candidates", &Tally::candidates},
    {"never_win", &Tally::never_win},
    {"inner", &Tally::inner},
    {"quadratic", &Tally::quadratic},
    {"over_32_bits", &Tally::over_32_bits},
    {"over_53_bits", &Tally::over_53_bits},
};

struct Candidate {
  Counts counts;
  int64_t wins = 0;  // A tie goes to one of the tied.
};

struct CaseStats {
  int64_t number = 0;
  Sizes sizes = {};
  std::vector<std::string> properties;
  std::string strategy;
  Tally tally;
  int64_t hull_vertices = 0;  // Of the upper-right hull; 0 unless k = 5.
  std::vector<Candidate> candidates;
  std::vector<Query> sample;  // A few hundred of the queries, evenly spread.
};

// Takes a case's queries one by one.
class CaseAnalyst {
 public:
  explicit CaseAnalyst(std::shared_ptr<const SolvedCase> solved);

  void Add(const Query& query);
  CaseStats Finish() &&;

 private:
  bool HasLargestLinearPart(int candidate, const Query& query) const;

  std::shared_ptr<const SolvedCase> solved_;
  CaseStats stats_;
  std::vector<Counts> corners_;
  // For a corner of the candidates' polygon, the two next to it; else -1.
  std::vector<std::array<int, 2>> neighbours_;
};

}  // namespace qip

#endif  // CORE_CONTEST_STATS_CASE_STATS_H_

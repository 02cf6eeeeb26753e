#include "core/io/input_file.h"

#include "absl/strings/str_cat.h"

namespace qip {

std::string ToText(const InputFile& file) {
  std::string text = absl::StrCat(file.point, " ", file.cases.size(), "\n");
  for (const auto& [problem, queries] : file.cases) {
    AppendCase(problem, std::ssize(queries), text);
    for (const Query& query : queries) AppendQuery(query, problem.k, text);
  }
  return text;
}

void AppendCase(const Case& problem, int64_t queries, std::string& text) {
  absl::StrAppend(&text, problem.k, " ", problem.n(), " ", problem.m(), " ",
                  queries, "\n");
  for (const auto [l, r] : problem.ranges)
    absl::StrAppend(&text, int{l}, " ", int{r}, "\n");
  for (const auto [p, q, b] : problem.gaps)
    absl::StrAppend(&text, p + 1, " ", q + 1, " ", b, "\n");
}

void AppendQuery(const Query& query, int k, std::string& text) {
  for (int i = 0; i < k - 2; ++i)
    absl::StrAppend(&text, query[i], i == k - 3 ? "\n" : " ");
}

}  // namespace qip

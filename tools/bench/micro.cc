// Each version of each kernel, and each special strategy beside the general
// one.

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "benchmark/benchmark.h"
#include "core/contest/generate/generate.h"
#include "core/read/tokenize.h"
#include "core/strategy.h"
#include "core/tighten/tighten.h"

namespace qip {
namespace {

constexpr int kQueries = 4096;

// The queries of one case, as text and as tokens.
struct Workload {
  Workload() {
    Random random(1);
    const Case problem = MakeCase(random, BigHull, kMaxK, 30);
    std::string lines;
    for (const Query& query :
         MakeTestCase(random, problem, Aim::kMixed, kQueries).queries) {
      AppendQuery(query, kMaxK, lines);
    }
    chunk.text = {buffers.text, lines.copy(buffers.text, kChunkBytes)};
    Tokenize(chunk, buffers.tokens);
  }

  ChunkBuffers buffers{kChunkBytes};
  Chunk chunk;
  int64_t* answers = buffers.arena.Take<int64_t>(kQueries);
  const std::vector<Plane<double>> planes{8, {4e8, {7, 5, 8}}};
};

void Scan(benchmark::State& state, const Kernels* kernels) {
  Workload work;
  while (state.KeepRunningBatch(kQueries))
    Tokenize(work.chunk, work.buffers.tokens, kernels);
}

void Evaluate(benchmark::State& state, const Kernels* kernels) {
  Workload work;
  while (state.KeepRunningBatch(kQueries)) {
    kernels->evaluate(work.planes, 3, work.buffers.tokens.values, kQueries,
                      work.answers);
  }
}

void Format(benchmark::State& state, const Kernels* kernels) {
  Workload work;
  kernels->evaluate(work.planes, 3, work.buffers.tokens.values, kQueries,
                    work.answers);
  while (state.KeepRunningBatch(kQueries))
    kernels->format({work.answers, kQueries}, work.buffers.text);
}

// Small cases with one chain of `gaps` binding gaps: the worst to enumerate.
void SolveCases(benchmark::State& state, const Strategy* strategy, int gaps) {
  Random random(1);
  std::vector<Case> cases(1000, {kMaxK});
  std::vector<Instance> instances;
  for (Case& problem : cases) {
    for (int i = 0; i < 18; ++i)
      problem.ranges.push_back(i <= gaps ? Range{1, 5}
                                         : RandomRange(random, kMaxK));
    for (int j = 0; j < gaps; ++j) problem.gaps.push_back({j, j + 1, 1});
    instances.push_back(Tighten(problem).value_or(Instance()));
  }
  while (state.KeepRunningBatch(std::ssize(instances))) {
    for (const Instance& instance : instances)
      benchmark::DoNotOptimize(strategy->solve(instance, {}));
  }
}

void Register() {
  for (const auto& [name, function] : {std::pair("scan/", &Scan),
                                       {"evaluate/", Evaluate},
                                       {"format/", Format}}) {
    for (const Kernels* kernels : AvailableKernels()) {
      benchmark::RegisterBenchmark(absl::StrCat(name, kernels->name).c_str(),
                                   function, kernels);
    }
  }
  for (const int gaps : {0, 2, 4, 6, 10}) {
    for (const char* name : {gaps == 0 ? "k5-unconstrained" : "k5-few-gaps",
                             "k5-bitset", "k5-general"}) {
      benchmark::RegisterBenchmark(
          absl::StrCat("gaps:", gaps, "/", name).c_str(), SolveCases,
          FindStrategy(name), gaps);
    }
  }
}

}  // namespace
}  // namespace qip

int main(int argc, char** argv) {
  qip::Register();
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}

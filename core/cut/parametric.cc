#include "core/cut/parametric.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdlib>
#include <iterator>
#include <mutex>
#include <utility>

#include "core/cut/first_flow.h"
#include "core/cut/min_cut.h"
#include "core/cut/pieces.h"
#include "core/parallel/threads.h"

namespace qip {
namespace {

// The least number of nodes that is worth handing to another thread.
constexpr int kGrain = 2048;

// The least number of nodes that is worth a rough cut.
constexpr int kLeastRough = 2000;

// The first convergent of supply / demand that is within about 3% of it.
Rates Roughly(Rates exact) {
  Rates before = {0, 1};
  Rates rough = {1, 0};
  for (auto [a, b] = exact; b > 0; a = std::exchange(b, a % b)) {
    before = std::exchange(rough, {a / b * rough.supply + before.supply,
                                   a / b * rough.demand + before.demand});
    const int64_t aim = rough.demand * exact.supply;
    if (32 * std::abs(rough.supply * exact.demand - aim) <= aim) break;
  }
  return rough;
}

// A cut at any slope is a valid split. At a simple one flow moves in a few
// whole units, which make the far journeys that crumbs would make slowly.
bool WantsRoughCut(const Network& piece, Rates exact) {
  // On a tree the first flow is exact anyway, and nearly so with one more edge.
  if (piece.size < kLeastRough || piece.edges <= piece.size) return false;
  if (piece.rates == Rates{}) return true;
  // Only a very simple slope that is new is worth throwing a flow away for.
  const Rates rough = Roughly(exact);
  return rough.supply * rough.demand <= 6 && rough != piece.rates &&
         rough != Roughly(piece.rates);
}

void RecordTrade(const Network& piece, Ledger& ledger) {
  ledger.trades.push_back(piece.weights);
  for (int u = 0; u < piece.size; ++u)
    ledger.of_node[piece.origins[u].id] = piece.weights;
  if (!ledger.keeps_flows) return;
  for (int u = 0; u < piece.lows; ++u) {
    for (int e = piece.first[u]; e < piece.first[u + 1]; ++e) {
      if (piece.flows[e] == 0) continue;
      ledger.flows.push_back({piece.origins[u].id,
                              piece.origins[piece.arcs[e].head].id,
                              piece.flows[e]});
    }
  }
}

// Cuts the last of `pieces`, and puts its parts in its place.
void CutOne(MinCut& min_cut, int threads, Ledger& ledger,
            std::vector<Network>& pieces) {
  Network piece = std::move(pieces.back());
  pieces.pop_back();
  const Rates exact = Balance(piece.weights);
  if (WantsRoughCut(piece, exact)) {
    GuessFlow(piece, Roughly(exact));
  } else if (piece.rates == Rates{}) {
    GuessFlow(piece, exact);
  } else {
    RescaleFlow(piece, exact, threads);
  }
  if (!min_cut.Run(piece)) return RecordTrade(piece, ledger);
  if (piece.rates != exact) min_cut.FindExtremeCuts(piece);
  Split(piece, ledger, pieces);
}

// A guess at the work that is left: each node is cut once for each halving of
// its piece. It falls with every split, long before any node is settled.
int64_t Effort(const std::vector<Network>& pieces) {
  int64_t effort = 0;
  for (const Network& piece : pieces)
    effort += std::llround(piece.size * std::log2(1 + piece.size));
  return effort;
}

// Shares the pieces of a large graph among threads. Those that find no piece to
// take lend a hand inside the pieces of the others.
class Crew {
 public:
  Crew(std::vector<Network> pieces, const Context& context, Ledger& ledger)
      : context_(context),
        ledger_(ledger),
        effort_(Effort(pieces)),
        left_(effort_),
        shared_(std::move(pieces)),
        offered_(!shared_.empty()) {}

  void Work() {
    const auto threads = [this] { return 1 + idle_.load(); };
    MinCut min_cut(threads);
    Ledger ledger = {ledger_.of_node, ledger_.keeps_flows};
    for (std::vector<Network> own; Take(own);) {
      const int64_t before = Effort(own);
      // Small pieces are taken to the end, while they are in the cache.
      do {
        CutOne(min_cut, threads(), ledger, own);
      } while (!own.empty() && own.back().size < kGrain && idle_ == 0);
      Give(own, before - Effort(own));
    }
    const std::lock_guard lock(mutex_);
    std::ranges::copy(ledger.trades, std::back_inserter(ledger_.trades));
    std::ranges::copy(ledger.flows, std::back_inserter(ledger_.flows));
  }

 private:
  // Waits for pieces. Returns false when there will be no more.
  bool Take(std::vector<Network>& own) {
    while (own.empty() && left_ > 0) {
      ++idle_;
      WaitUntil([this] { return offered_ || left_ == 0; });
      --idle_;
      const std::lock_guard lock(mutex_);
      for (int taken = 0; taken < kGrain && !shared_.empty();
           shared_.pop_back()) {
        taken += own.emplace_back(std::move(shared_.back())).size;
      }
      offered_ = !shared_.empty();
    }
    return !own.empty();
  }

  // Hands in all but the next piece, and the effort that is spent.
  void Give(std::vector<Network>& own, int64_t spent) {
    const std::lock_guard lock(mutex_);
    if (own.size() > 1) {
      std::move(own.begin(), own.end() - 1, std::back_inserter(shared_));
      own.erase(own.begin(), own.end() - 1);
      offered_ = true;
    }
    left_ -= spent;
    if (context_.progress)
      context_.progress(1 - static_cast<double>(left_) /
                                static_cast<double>(effort_));
    Notify();
  }

  const Context& context_;
  Ledger& ledger_;
  const int64_t effort_;
  std::atomic<int64_t> left_;  // Of the effort; 0 only when no piece is left.
  std::atomic<int> idle_ = 0;

  std::mutex mutex_;
  std::vector<Network> shared_;
  std::atomic<bool> offered_;  // Whether there are any.
};

}  // namespace

Trades FindTrades(Network graph, const Context& context,
                  std::vector<Flow>* flows) {
  std::vector<Trade> of_node(graph.size);
  Ledger ledger = {absl::MakeSpan(of_node), flows != nullptr};
  std::vector<Network> pieces;
  Split(std::exchange(graph, {}), ledger, pieces);
  if (std::ssize(of_node) < 4 * kGrain) {
    for (MinCut min_cut([] { return 1; }); !pieces.empty();)
      CutOne(min_cut, 1, ledger, pieces);
  } else {
    Crew crew(std::move(pieces), context, ledger);
    RunOnThreads(context.threads, [&crew] { crew.Work(); });
  }
  if (flows != nullptr) *flows = std::move(ledger.flows);
  return {std::move(ledger.trades), std::move(of_node)};
}

}  // namespace qip

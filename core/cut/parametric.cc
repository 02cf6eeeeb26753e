#include "core/cut/parametric.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <numeric>
#include <utility>
#include <vector>

#include "core/cut/first_flow.h"
#include "core/cut/min_cut.h"
#include "core/cut/pieces.h"
#include "core/work/threads.h"

namespace qip {
namespace {

// The least number of nodes that is worth handing to another thread.
constexpr size_t kGrain = 2048;

// With one node on a side, no cut can part a connected piece.
bool IsStar(const Piece& piece) {
  return piece.lows <= 1 || piece.highs() <= 1;
}

// Rates at which supply equals demand, as fine as the engine allows, so that
// little is lost when a flow is shared out or rescaled.
Rates Balance(const Piece& piece) {
  const int64_t fineness =
      kMaxTotalSupply / (int64_t{piece.low_weight} * piece.high_weight);
  return {fineness * piece.high_weight, fineness * piece.low_weight};
}

class Decomposition {
 public:
  Decomposition(Network& network, const Context& context)
      : network_(network), context_(context), order_(network.nodes.size()) {
    trades_.of_node.resize(order_.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::fill(network.label, kSourceSide);
    shared_.reserve(16);
    Split(network, {.nodes = absl::MakeSpan(order_)}, shared_);
    trades_.all.reserve(shared_.size() + 8);
  }

  Trades Run() && {
    RunOnThreads(order_.size() < 4 * kGrain ? 1 : context_.threads,
                 [this] { Work(); });
    return std::move(trades_);
  }

 private:
  // What one thread has in hand.
  struct Hand {
    std::vector<Piece> pieces;
    std::vector<Trade> trades;
    size_t settled = 0;
  };

  void Work() {
    MinCut min_cut(network_);
    Hand hand;
    hand.pieces.reserve(16);
    hand.trades.reserve(16);
    while (Exchange(hand)) {
      while (!hand.pieces.empty()) {
        Piece piece = hand.pieces.back();
        hand.pieces.pop_back();
        if (IsStar(piece) || !Cut(min_cut, piece)) {
          Settle(piece, hand);
          continue;
        }
        Split(network_, piece, hand.pieces);
        if (piece.nodes.size() >= kGrain) break;
      }
    }
  }

  // Returns whether the minimum cut parts the piece.
  bool Cut(MinCut& min_cut, Piece& piece) {
    const Rates rates = Balance(piece);
    if (piece.supply == 0) {
      GuessFlow(network_, piece.nodes, rates);
    } else {
      RescaleFlow(network_, piece.nodes, rates, piece.supply);
    }
    piece.supply = rates.supply;
    min_cut.Run(piece.nodes, rates);
    return std::ranges::any_of(
        piece.nodes, [this](int u) { return network_.nodes[u].excess != 0; });
  }

  void Settle(const Piece& piece, Hand& hand) {
    const Trade trade = {piece.low_weight, piece.high_weight};
    for (const int u : piece.nodes) trades_.of_node[u] = trade;
    hand.trades.push_back(trade);
    hand.settled += piece.nodes.size();
  }

  // Hands in what a thread holds, and waits for new pieces. Returns false when
  // there will be no more.
  bool Exchange(Hand& hand) {
    std::unique_lock lock(mutex_);
    shared_.insert(shared_.end(), hand.pieces.begin(), hand.pieces.end());
    trades_.all.insert(trades_.all.end(), hand.trades.begin(),
                       hand.trades.end());
    hand.pieces.clear();
    hand.trades.clear();
    settled_ += std::exchange(hand.settled, 0);
    if (context_.progress && settled_ > 0) {
      context_.progress(static_cast<double>(settled_) /
                        static_cast<double>(order_.size()));
    }
    changed_.notify_all();
    changed_.wait(
        lock, [this] { return !shared_.empty() || settled_ == order_.size(); });
    for (size_t taken = 0; taken < kGrain && !shared_.empty();) {
      hand.pieces.push_back(shared_.back());
      taken += shared_.back().nodes.size();
      shared_.pop_back();
    }
    return !hand.pieces.empty();
  }

  Network& network_;
  const Context& context_;
  std::vector<int> order_;
  Trades trades_;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Piece> shared_;
  size_t settled_ = 0;
};

}  // namespace

Trades FindTrades(Network network, const Context& context) {
  return Decomposition(network, context).Run();
}

}  // namespace qip

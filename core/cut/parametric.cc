#include "core/cut/parametric.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <utility>
#include <vector>

#include "core/cut/first_flow.h"
#include "core/cut/min_cut.h"
#include "core/cut/pieces.h"
#include "core/parallel/threads.h"

namespace qip {
namespace {

// The least number of nodes that is worth handing to another thread.
constexpr size_t kGrain = 2048;

// The most nodes that one thread takes to the end by itself.
constexpr size_t kMostAlone = 32'768;

size_t Size(const Piece& piece) { return piece.nodes.size(); }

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

// Returns whether a minimum cut parts the piece. If not, it is one trade.
bool Cut(Network& network, MinCut& min_cut, Piece& piece) {
  if (IsStar(piece)) return false;
  const Rates rates = Balance(piece);
  if (piece.supply == 0) {
    GuessFlow(network, piece.nodes, rates);
  } else {
    RescaleFlow(network, piece.nodes, rates, piece.supply);
  }
  piece.supply = rates.supply;
  min_cut.Run(piece.nodes, rates);
  return std::ranges::any_of(
      piece.nodes, [&](int u) { return network.nodes[u].excess != 0; });
}

// Cuts `pieces` until none is left, and calls `found` with each trade.
template <typename Found>
void CutAll(Network& network, std::vector<Piece>& pieces, Found found) {
  MinCut min_cut(network);
  while (!pieces.empty()) {
    Piece piece = pieces.back();
    pieces.pop_back();
    if (Cut(network, min_cut, piece)) {
      Split(network, piece, pieces);
    } else {
      found(piece.nodes, Trade{piece.low_weight, piece.high_weight});
    }
  }
}

// Shares the pieces of a large network among threads.
class Crew {
 public:
  Crew(Network& network, std::vector<Piece> pieces, const Context& context,
       Trades& trades)
      : network_(network),
        context_(context),
        most_alone_(
            std::min(kMostAlone, network.nodes.size() / 2 / context.threads)),
        trades_(trades),
        shared_(std::move(pieces)) {
    std::ranges::make_heap(shared_, {}, Size);
  }

  void Work() {
    MinCut min_cut(network_);
    for (Hand hand; Exchange(hand);) {
      for (Piece& piece : std::exchange(hand.pieces, {})) {
        if (piece.nodes.size() <= most_alone_ && !IsStar(piece)) {
          FinishAlone(piece, hand);
        } else if (Cut(network_, min_cut, piece)) {
          Split(network_, piece, hand.pieces);
        } else {
          const Trade trade = {piece.low_weight, piece.high_weight};
          for (const int u : piece.nodes) trades_.of_node[u] = trade;
          hand.trades.push_back(trade);
          hand.settled += piece.nodes.size();
        }
      }
    }
  }

 private:
  // What one thread has in hand.
  struct Hand {
    std::vector<Piece> pieces;
    std::vector<Trade> trades;
    size_t settled = 0;
  };

  // Works on a copy, which is compact and shares no cache line with the pieces
  // of other threads.
  void FinishAlone(const Piece& piece, Hand& hand) {
    Network copy(network_, piece.nodes);
    std::vector<int> order = copy.AllNodes();
    std::vector<Piece> pieces = {piece};
    pieces[0].nodes = absl::MakeSpan(order);
    CutAll(copy, pieces, [&](absl::Span<const int> nodes, Trade trade) {
      for (const int u : nodes) trades_.of_node[piece.nodes[u]] = trade;
      hand.trades.push_back(trade);
    });
    hand.settled += piece.nodes.size();
  }

  // Hands in what a thread holds, and waits for new pieces. Returns false when
  // there will be no more.
  bool Exchange(Hand& hand) {
    const size_t all = network_.nodes.size();
    std::unique_lock lock(mutex_);
    for (const Piece& piece : std::exchange(hand.pieces, {})) {
      shared_.push_back(piece);
      std::ranges::push_heap(shared_, {}, Size);
    }
    trades_.all.insert(trades_.all.end(), hand.trades.begin(),
                       hand.trades.end());
    hand.trades.clear();
    settled_ += std::exchange(hand.settled, 0);
    if (context_.progress) {
      context_.progress(static_cast<double>(settled_) /
                        static_cast<double>(all));
    }
    changed_.notify_all();
    changed_.wait(lock, [&] { return !shared_.empty() || settled_ == all; });
    for (size_t taken = 0; taken < kGrain && !shared_.empty();) {
      std::ranges::pop_heap(shared_, {}, Size);
      hand.pieces.push_back(shared_.back());
      taken += Size(shared_.back());
      shared_.pop_back();
    }
    return !hand.pieces.empty();
  }

  Network& network_;
  const Context& context_;
  size_t most_alone_;
  Trades& trades_;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Piece> shared_;  // A heap: the largest piece is taken first.
  size_t settled_ = 0;
};

}  // namespace

Trades FindTrades(Network network, const Context& context) {
  std::vector<int> order = network.AllNodes();
  std::vector<Piece> pieces;
  pieces.reserve(16);
  std::ranges::fill(network.label, kSourceSide);
  Split(network, {.nodes = absl::MakeSpan(order)}, pieces);

  Trades trades = {.of_node = std::vector<Trade>(order.size())};
  trades.all.reserve(pieces.size() + 8);
  if (order.size() < 4 * kGrain) {
    CutAll(network, pieces,
           [&trades](absl::Span<const int> nodes, Trade trade) {
             for (const int u : nodes) trades.of_node[u] = trade;
             trades.all.push_back(trade);
           });
  } else {
    Crew crew(network, std::move(pieces), context, trades);
    RunOnThreads(context.threads, [&crew] { crew.Work(); });
  }
  return trades;
}

}  // namespace qip

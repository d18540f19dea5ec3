// What the five baselines share. Each of them is a sum over the pairs of rows that are still close
// on the subset B, and a pair that B has parted stays parted as B grows. So a row needs only a list
// of its remaining neighbours, and one pass over that list scores every candidate.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "base/run.h"
#include "select/baselines/row_gaps.h"
#include "select/criterion.h"

namespace gbfrs {

/// A gap this near a bound is on it, whatever scaling has done to its last digits.
constexpr double kGapTolerance = 1e-9;

/// How the gaps on B's features decide whether a pair is close, and what its slack is.
enum class Closeness {
  box,     ///< every squared gap is at most the slack, which stays as it is
  sphere,  ///< each squared gap uses up that much of the slack
  fuzzy    ///< the slack is the least of 1 - gap / width, and above 0
};

/// The slack that admits gaps up to `bound`, or none if that is negative.
inline double slack_of(double bound) { return bound * std::abs(bound); }

/// The rows that are close to one row, ascending. The vectors may be longer than `count`.
struct Neighbors {
  /// Appends the rows begin ... end - 1, for which there is room.
  void append(Index begin, Index end, double slack);

  Indices rows;
  std::vector<double> slacks;
  Index count = 0;
};

/// A number for each slot of RowGaps: for B with that slot added, or, in the constant slot, for B.
using SlotValues = std::vector<double>;

class NeighborCriterion : public Criterion {
 public:
  NeighborCriterion(RowGaps gaps, Run& run, Closeness closeness, double width = 1);

  std::vector<double> merits(const Indices& candidates) override;
  const char* stop_before(Index slot, double merit) override;
  double add(Index slot, double merit) override;
  void reset(const Indices& slots) override;
  /// How far the score has come from that of no features towards the best there can be.
  double dependency(double score) const override;

 protected:
  /// A method's running sums over rows, and room for one row's weights.
  struct SlotSums {
    SlotValues part;
    SlotValues whole;
    SlotValues own;
    SlotValues others;
    SlotValues spare;
  };

  /// Lists a row's neighbours while B is empty. `out` is empty, with room for every row.
  virtual void start(Index row, Neighbors& out) const = 0;
  /// Adds a row's share to totals.part and totals.whole. It may change what is that row's alone.
  virtual void count(Index row, const Neighbors& neighbors, SlotSums& totals) = 0;
  /// Whether a row counts as if it had no neighbours, from now until the next reset.
  virtual bool settled(Index /*row*/) const { return false; }
  /// A slot's merit, from its sums over all rows.
  virtual double merit_of(double part, double whole) const = 0;
  /// The criterion as the method's authors state it.
  virtual double score_of(double merit) const { return merit; }
  /// The score of features that part the classes wholly.
  virtual double perfect_score() const { return 0; }

  /// For each slot, the weight (times the similarity, if fuzzy) of the neighbours among the rows
  /// begin ... end - 1 that its feature leaves close.
  void weigh(Index row, const Neighbors& neighbors, Index begin, Index end, SlotValues& out) const;
  /// Weighs the neighbours of the row's class into totals.own and the rest into totals.others.
  void weigh_by_label(Index row, const Neighbors& neighbors, SlotSums& totals) const;
  /// Runs task(row, distances) for every row, with its Chebyshev distances on all features.
  void for_each_chebyshev(const std::function<void(Index, const std::vector<double>&)>& task) const;

  const RowGaps& gaps() const { return gaps_; }
  /// The merit of B itself, as of the latest call of `merits`.
  double current() const { return current_; }

 private:
  /// A row's neighbours on the first `depth` slots of B. Only short lists are kept, so that memory
  /// is linear in the rows; a long one is made anew at each step.
  struct Kept {
    Neighbors neighbors;
    Index depth = 0;
  };

  /// Whether a run of rows can take so long that it must look out for cancelling as it goes.
  bool rows_take_long() const { return gaps_.rows() * gaps_.padded_slots() > (Index{1} << 15); }
  const Neighbors& neighbors_of(Index row, Neighbors& scratch);
  void narrow(Index row, Index slot, Neighbors& neighbors) const;
  void add_weights(Index row, const Neighbors& neighbors, Index begin, Index end,
                   SlotValues& out) const;
  SlotSums count_rows(Index begin, Index end, int worker);

  RowGaps gaps_;
  Run& run_;
  Closeness closeness_;
  double slope_;
  double current_ = 0;
  double empty_score_ = 0;  // of no features
  Indices subset_;
  std::vector<Kept> kept_;
  std::vector<Neighbors> scratch_;  // for each worker
};

}  // namespace gbfrs

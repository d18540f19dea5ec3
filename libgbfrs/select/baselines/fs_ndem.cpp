// The neighbourhood decision error (Hu, Pedrycz, Yu and Lang, 2010). The rows within a Euclidean
// radius of a row on B, itself among them, vote on its class. The search lowers the share of rows
// whose own class does not win outright.
#include "select/baselines/neighbor_criterion.h"
#include "select/methods.h"

namespace gbfrs {
namespace {

class DecisionError final : public NeighborCriterion {
 public:
  DecisionError(RowGaps row_gaps, Run& run)
      : NeighborCriterion(std::move(row_gaps), run, Closeness::sphere),
        slack_(slack_of(run.options.radius.number() + kGapTolerance)) {}

 private:
  void start(Index /*row*/, Neighbors& out) const override { out.append(0, gaps().rows(), slack_); }

  void count(Index row, const Neighbors& neighbors, SlotSums& totals) override {
    SlotValues& strongest = totals.others;
    std::fill(strongest.begin(), strongest.end(), 0);
    for (Index label = 0; label < gaps().classes(); ++label) {
      const bool own = label == gaps().label(row);
      SlotValues& weights = own ? totals.own : totals.spare;
      weigh(row, neighbors, gaps().class_begin(label), gaps().class_end(label), weights);
      if (own) continue;
      for (Index slot = 0; slot < gaps().padded_slots(); ++slot) {
        strongest[slot] = std::max(strongest[slot], weights[slot]);
      }
    }
    for (Index slot = 0; slot < gaps().padded_slots(); ++slot) {
      if (totals.own[slot] <= strongest[slot] * (1 + kTie)) totals.part[slot] += gaps().weight(row);
    }
  }

  double merit_of(double part, double /*whole*/) const override {
    return -part / gaps().total_weight();
  }
  double score_of(double merit) const override { return std::abs(merit); }

  double slack_;
};

}  // namespace

std::unique_ptr<Criterion> make_fs_ndem(const ScaledRows& scaled, const BallSet& /*balls*/,
                                        Run& run) {
  return std::make_unique<DecisionError>(RowGaps(scaled, run.for_each()), run);
}

}  // namespace gbfrs

// Fuzzy information entropy (Hu, Yu and Xie, 2006). Two rows' similarity on B is the least of
// max(0, 1 - gap / width). The search lowers H(D|B), the mean over rows of log2 of their
// similarity to all rows over that to the rows of their own class.
#include "select/baselines/neighbor_criterion.h"
#include "select/methods.h"

namespace gbfrs {
namespace {

class FuzzyEntropy final : public NeighborCriterion {
 public:
  FuzzyEntropy(RowGaps row_gaps, Run& run)
      : NeighborCriterion(std::move(row_gaps), run, Closeness::fuzzy, run.options.width) {}

 private:
  void start(Index /*row*/, Neighbors& out) const override { out.append(0, gaps().rows(), 1); }

  void count(Index row, const Neighbors& neighbors, SlotSums& totals) override {
    weigh_by_label(row, neighbors, totals);
    for (Index slot = 0; slot <= gaps().slots(); ++slot) {
      if (totals.others[slot] == 0 || totals.own[slot] == 0) continue;
      totals.part[slot] +=
          gaps().weight(row) * std::log2(1 + totals.others[slot] / totals.own[slot]);
    }
  }

  double merit_of(double part, double /*whole*/) const override {
    return -part / gaps().total_weight();
  }
  double score_of(double merit) const override { return std::abs(merit); }
};

}  // namespace

std::unique_ptr<Criterion> make_far_fie(const ScaledRows& scaled, const BallSet& /*balls*/,
                                        Run& run) {
  return std::make_unique<FuzzyEntropy>(RowGaps(scaled, run.for_each()), run);
}

}  // namespace gbfrs

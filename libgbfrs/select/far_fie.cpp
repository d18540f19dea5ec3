// Fuzzy information entropy (Hu, Yu and Xie, 2006). Two rows' similarity on B is the least of
// max(0, 1 - gap / width). The search lowers H(D|B), the mean over rows of log2 of their
// similarity to all rows over that to the rows of their own class.
#include "select/neighbor_criterion.h"

namespace gbfrs {
namespace {

class FuzzyEntropy final : public NeighborCriterion {
 public:
  FuzzyEntropy(RowGaps row_gaps, Run& run)
      : NeighborCriterion(std::move(row_gaps), run, Closeness::fuzzy, run.options.real("width")) {}

 private:
  void start(Index /*row*/, Neighbors& out) const override { out.append(0, gaps().rows(), 1); }

  void count(Index row, const Neighbors& neighbors, Tally& tally) override {
    weigh_by_label(row, neighbors, tally);
    for (Index lane = 0; lane <= gaps().slots(); ++lane) {
      if (tally.others[lane] == 0 || tally.own[lane] == 0) continue;
      tally.part[lane] += gaps().weight(row) * std::log2(1 + tally.others[lane] / tally.own[lane]);
    }
  }

  double merit_of(double part, double /*whole*/) const override {
    return -part / gaps().total_weight();
  }
  double score_of(double merit) const override { return std::abs(merit); }
};

}  // namespace

std::unique_ptr<Criterion> make_far_fie(RowGaps gaps, Run& run) {
  return std::make_unique<FuzzyEntropy>(std::move(gaps), run);
}

}  // namespace gbfrs

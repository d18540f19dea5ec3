// The neighbourhood discrimination index (Wang et al., 2017). R_B holds the pairs of rows whose
// Chebyshev distance on B is at most the radius, and R_D those of one class. The search lowers
// H(D|B) = log(|R_B| / |R_B and R_D|).
#include "select/baselines/neighbor_criterion.h"
#include "select/methods.h"

namespace gbfrs {
namespace {

class DiscriminationIndex final : public NeighborCriterion {
 public:
  DiscriminationIndex(RowGaps row_gaps, Run& run)
      : NeighborCriterion(std::move(row_gaps), run, Closeness::box),
        slack_(slack_of(run.options.radius.number() + kGapTolerance)) {}

  const char* stop_before(Index /*slot*/, double merit) override {
    constexpr double kLeastFall = 0.001;
    return merit - current() > kLeastFall ? nullptr : "significance";
  }

 private:
  // The relation is symmetric, so each pair is listed at its first row and counted twice.
  void start(Index row, Neighbors& out) const override {
    out.append(row + 1, gaps().rows(), slack_);
  }

  void count(Index row, const Neighbors& neighbors, SlotSums& totals) override {
    weigh_by_label(row, neighbors, totals);
    const double weight = gaps().weight(row);
    for (Index slot = 0; slot < gaps().padded_slots(); ++slot) {
      const double alike = weight * (weight + 2 * totals.own[slot]);
      totals.part[slot] += alike;
      totals.whole[slot] += alike + 2 * weight * totals.others[slot];
    }
  }

  double merit_of(double part, double whole) const override { return std::log(part / whole); }
  double score_of(double merit) const override { return std::abs(merit); }

  double slack_;
};

}  // namespace

std::unique_ptr<Criterion> make_handi(const ScaledRows& scaled, const BallSet& /*balls*/,
                                      Run& run) {
  return std::make_unique<DiscriminationIndex>(RowGaps(scaled, run.for_each()), run);
}

}  // namespace gbfrs

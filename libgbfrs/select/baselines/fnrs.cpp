// Fuzzy neighbourhood rough sets (Wang, Shao, He, Qian and Qi, 2016). A row's granule on B holds
// each row to the degree 1 - d, where their Chebyshev distance d is at most the radius. The fuzzy
// decision gives each row its classes' shares of its granule on all features. A row is positive if
// its granule stays at or below its class's fuzzy decision on a share `inclusion` of the rows, and
// the search raises the share of positive rows.
//
// A row's neighbours here are the rows on which its granule still exceeds the decision.
#include "select/baselines/neighbor_criterion.h"
#include "select/methods.h"

namespace gbfrs {
namespace {

class FuzzyNeighborhood final : public NeighborCriterion {
 public:
  FuzzyNeighborhood(RowGaps row_gaps, Run& run)
      : NeighborCriterion(std::move(row_gaps), run, Closeness::box),
        radius_(run.options.radius.number() + kGapTolerance),
        allowed_((1 - run.options.inclusion.number() + kTie) * gaps().total_weight()),
        slacks_(gaps().classes() * gaps().rows()),
        positive_(gaps().rows()),
        positive_with_(gaps().rows() * gaps().padded_slots()) {
    for_each_chebyshev([this](Index row, const auto& distances) { decide(row, distances); });
  }

  double add(Index slot, double merit) override {
    for (Index row = 0; row < gaps().rows(); ++row) {
      positive_[row] = positive_with_[row * gaps().padded_slots() + slot];
    }
    return NeighborCriterion::add(slot, merit);
  }

  void reset(const Indices& slots) override {
    std::fill(positive_.begin(), positive_.end(), 0);
    NeighborCriterion::reset(slots);
  }

 private:
  /// The granule exceeds the decision where 1 - d > decision, which bounds d as the radius does.
  void decide(Index row, const std::vector<double>& distances) {
    std::vector<double> shares(gaps().classes());
    double total = 0;
    for (Index label = 0; label < gaps().classes(); ++label) {
      double sum = 0;
      for (Index other = gaps().class_begin(label); other < gaps().class_end(label); ++other) {
        const auto inside = static_cast<double>(distances[other] <= radius_);
        sum += inside * gaps().weight(other) * (1 - distances[other]);
      }
      shares[label] = sum;
      total += sum;
    }
    for (Index label = 0; label < gaps().classes(); ++label) {
      const double decision = total > 0 ? shares[label] / total : 0;
      slacks_[label * gaps().rows() + row] =
          slack_of(std::min(radius_, 1 - decision - kGapTolerance));
    }
  }

  void start(Index row, Neighbors& out) const override {
    const Index rows = gaps().rows();
    const double* slacks = slacks_.data() + gaps().label(row) * rows;
    Index listed = 0;
    for (Index other = 0; other < rows; ++other) {
      out.rows[listed] = other;
      out.slacks[listed] = slacks[other];
      listed += static_cast<Index>(slacks[other] >= 0);
    }
    out.count = listed;
  }

  /// A row that is positive stays so as B grows.
  bool settled(Index row) const override { return positive_[row] != 0; }

  void count(Index row, const Neighbors& neighbors, SlotSums& totals) override {
    weigh(row, neighbors, 0, gaps().rows(), totals.others);
    const Index slots = gaps().padded_slots();
    const double weight = gaps().weight(row);
    std::uint8_t* positive = &positive_with_[row * slots];
    for (Index slot = 0; slot < slots; ++slot) {
      const bool included = totals.others[slot] <= allowed_;
      positive[slot] = static_cast<std::uint8_t>(included);
      totals.part[slot] += weight * static_cast<double>(included);
    }
  }

  double merit_of(double part, double /*whole*/) const override {
    return std::min(part / gaps().total_weight(), 1.0);
  }
  double perfect_score() const override { return 1; }

  double radius_;
  double allowed_;              // the weight of rows on which a positive row's granule may exceed
  std::vector<double> slacks_;  // classes x rows
  std::vector<std::uint8_t> positive_;  // for each row, whether it is known to be positive on B
  std::vector<std::uint8_t> positive_with_;  // rows x padded slots, as of the latest merits
};

}  // namespace

std::unique_ptr<Criterion> make_fnrs(const ScaledRows& scaled, const BallSet& /*balls*/, Run& run) {
  return std::make_unique<FuzzyNeighborhood>(RowGaps(scaled, run.for_each()), run);
}

}  // namespace gbfrs

#include "stats/pair_screen.h"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

constexpr Index kPairsToConfirm = 48;
constexpr Index kPairTile = 48;
constexpr double kPairFalseAlarms = 0.002;

struct Lead {
  float statistic;
  Index first, second;  // coordinates of the screen
  bool operator<(const Lead& other) const {
    return std::tie(other.statistic, first, second) <
           std::tie(statistic, other.first, other.second);
  }
};

void keep_best_leads(std::vector<Lead>& leads) {
  std::sort(leads.begin(), leads.end());
  if (size_of(leads) > kPairsToConfirm) leads.resize(kPairsToConfirm);
}

/// One matrix product for each class finds leads, on a bounded number of rows; each lead is then
/// tested on the whole sample.
class PairScreen {
 public:
  PairScreen(const Sample& sample, const Indices& slots, Workers& workers) : sample_(sample) {
    // Few rows could not prove a pair among millions, and many classes multiply the work.
    const Index most = std::clamp<Index>(4 * sample.size() / sample.strata, 512, 4096);
    for (const Index slot : slots) {
      if (size_of(sources_) + sample.layout.width(slot) > most) continue;
      for (const float* column : sample.columns_of({slot})) {
        sources_.push_back(column);
        slots_.push_back(slot);
      }
    }
    const Index budget = (Index{1} << 32U) / (size() * size() + 1);
    members_.resize(sample.strata);
    for (Index i = 0; i < std::min(sample.size(), std::clamp<Index>(budget, 2048, 32768)); ++i) {
      members_[sample.labels[i]].push_back(i);
    }
    members_.erase(std::remove_if(members_.begin(), members_.end(),
                                  [](const Indices& own) { return own.size() < 4; }),
                   members_.end());
    for (const Indices& own : members_) {
      starts_.push_back(starts_.back() + padded(size_of(own)));
      rows_ += static_cast<float>(own.size());
    }
    centered_ = FloatColumns(starts_.back(), size());
    workers.for_chunks(size(), 1 + 16384 / (starts_.back() + 1),
                       [&](Index begin, Index end, int /*worker*/) {
                         for (Index c = begin; c < end; ++c) center(sources_[c], centered_.open(c));
                       });
    for (Index c = 0; c < size(); ++c) columns_.push_back(centered_[c]);
  }

  std::vector<Interaction> run(Workers& workers) const {
    if (members_.size() < 2) return {};
    std::vector<std::vector<Lead>> by_tile((size() + kPairTile - 1) / kPairTile);
    workers.for_each(size_of(by_tile), [&](Index tile, int worker) {
      for (Index other = tile; other < size_of(by_tile); ++other) {
        add_leads(tile * kPairTile, other * kPairTile, by_tile[tile]);
        workers.checkpoint(worker);
      }
    });
    std::vector<Lead> leads;
    for (const auto& own : by_tile) leads.insert(leads.end(), own.begin(), own.end());
    keep_best_leads(leads);
    std::vector<Interaction> pairs(leads.size());
    workers.for_each(size_of(leads), [&](Index i, int /*worker*/) {
      const Lead& lead = leads[i];
      pairs[i] = {{slots_[lead.first], slots_[lead.second]},
                  confirm(sources_[lead.first], sources_[lead.second])};
    });
    const auto tests = static_cast<double>(size() * (size() - 1)) / 2;
    const auto by_chance = [&](const Interaction& pair) {
      return chance_of(pair.association.deviate, tests) > kPairFalseAlarms;
    };
    pairs.erase(std::remove_if(pairs.begin(), pairs.end(), by_chance), pairs.end());
    std::stable_sort(pairs.begin(), pairs.end(), [](const Interaction& a, const Interaction& b) {
      return a.association.strength > b.association.strength;
    });
    return pairs;
  }

 private:
  Index size() const { return size_of(sources_); }

  /// Sorts a column by class, takes off the class means and scales what is left to a variance of 1.
  void center(const float* source, float* out) const {
    Eigen::Map<Eigen::ArrayXf> all(out, starts_.back());
    all.setZero();
    for (Index c = 0; c < size_of(members_); ++c) {
      auto own = all.segment(starts_[c], size_of(members_[c]));
      for (Index i = 0; i < own.size(); ++i) own[i] = source[members_[c][i]];
      own -= own.mean();
    }
    if (all.size() > 0) all /= std::sqrt(all.square().sum() / rows_ + 1e-6F);
  }

  /// The statistic is the chi-square of the classes' correlations, were the columns normal.
  void add_leads(Index left, Index right, std::vector<Lead>& leads) const {
    using Tile = Eigen::Array<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    Tile products(std::min(kPairTile, size() - left), std::min(kPairTile, size() - right));
    Tile total = Tile::Zero(products.rows(), products.cols());
    Tile between = total;
    for (Index c = 0; c < size_of(members_); ++c) {
      kernels().columns.cross_products(&columns_[left], products.rows(), &columns_[right],
                                       products.cols(), starts_[c], starts_[c + 1] - starts_[c],
                                       products.data());
      total += products;
      between += products.square() * (1 / static_cast<float>(members_[c].size()));
    }
    between = (between - total.square() / rows_) / (1 + (total / rows_).square());
    const auto freedom = static_cast<float>(members_.size() - 1);
    const float least = size_of(leads) == kPairsToConfirm ? leads.back().statistic
                                                          : freedom + 8 * std::sqrt(freedom);
    const std::size_t before = leads.size();
    for (Index a = 0; a < between.rows(); ++a) {
      for (Index b = left == right ? a + 1 : 0; b < between.cols(); ++b) {
        if (between(a, b) > least && slots_[left + a] != slots_[right + b]) {
          leads.push_back({between(a, b), left + a, right + b});
        }
      }
    }
    if (leads.size() > before) keep_best_leads(leads);
  }

  /// The association of the product of two columns, each less its class mean.
  Association confirm(const float* a, const float* b) const {
    Eigen::Array4Xd sums = Eigen::Array4Xd::Zero(4, sample_.strata);
    for (Index i = 0; i < sample_.size(); ++i) {
      const double weight = sample_.weights[i];
      sums.col(sample_.labels[i]) += weight * Eigen::Array4d(a[i], b[i], 1, weight);
    }
    // A class is as much evidence as it has independent rows, however much it is made to count.
    std::vector<double> weight_per_row(sample_.strata, 1);
    for (Index c = 0; c < sample_.strata; ++c) {
      if (sums(2, c) == 0) continue;
      weight_per_row[c] = sums(3, c) / sums(2, c);
      sums.col(c).head(2) /= sums(2, c);
    }
    BinTable tally(sample_.strata, 1);
    double squares = 0;
    for (Index i = 0; i < sample_.size(); ++i) {
      const Code c = sample_.labels[i];
      const double product = std::clamp((a[i] - sums(0, c)) * (b[i] - sums(1, c)), -4.0, 4.0);
      const double weight = sample_.weights[i] / weight_per_row[c];
      tally.add(c, 0, weight, product);
      squares += weight * product * product;
    }
    tally.add_squares(squares);
    return tally.of_means(weight_per_row, 1);
  }

  const Sample& sample_;
  std::vector<const float*> sources_;  // the screen's coordinates in the sample
  Indices slots_;                      // the slot of each
  std::vector<Indices> members_;       // the screened rows of each class that has enough
  Indices starts_{0};                  // of those classes in `centered_`
  float rows_ = 0;
  FloatColumns centered_;
  std::vector<const float*> columns_;
};

}  // namespace

std::vector<Interaction> screen_pairs(const Sample& sample, const Indices& slots, Run& run) {
  return PairScreen(sample, slots, run.workers).run(run.workers);
}

}  // namespace gbfrs

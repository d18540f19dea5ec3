#include "model/cell_gains.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "kernels/kernels.h"
#include "math/association.h"

namespace gbfrs {

namespace {

enum RecordField { kCellWeight, kOwnSquares, kFirstResponse };

constexpr Index kWidestRecord = kFirstResponse + kMostModelResponses;

struct Agreement {
  /// `cross` is the squared sum, `own` the sum of squares, and `size` what the sum is divided by.
  void add(float cross, float own, float size) {
    const float share = 1 / size;
    sum += (cross - own) * share;
    expected += own * share;
    chance += own * share * own * share;
  }

  /// Less that of the cells that these were cut from.
  Agreement beyond(const Agreement& larger) const {
    return {sum - larger.sum, expected - larger.expected, chance - larger.chance};
  }

  float sum = 0;
  float expected = 0;  // what was taken off the sum, for what chance gives
  float chance = 0;    // half its variance by chance, were there one response
};

/// The agreements of one size of granule. `kWidth` is that of a record.
template <Index kWidth>
class GranuleSums {
 public:
  using Record = std::array<float, kWidth>;

  /// Its finest resolution is the column's `finest`.
  GranuleSums(const BinnedColumn& column, Index finest, const MethodConstants& constants)
      : column_(column),
        constants_(constants),
        finest_(finest),
        runs_(column.resolutions.begin() + finest, column.resolutions.end()),
        values_(column.values) {
    if (finest == 0) return;
    const std::vector<std::uint16_t>& merged = column.resolutions[finest];
    for (std::vector<std::uint16_t>& runs : runs_) {
      for (Index bin = 0; bin < column.bins(); ++bin) runs[merged[bin]] = runs[bin];
      runs.resize(merged.back() + 1);
    }
    if (values_.empty()) return;
    std::vector<float> bins(merged.back() + 1);
    values_ = bins;
    for (Index bin = 0; bin < column.bins(); ++bin)
      values_[merged[bin]] += (column.values[bin] - values_[merged[bin]]) / ++bins[merged[bin]];
  }

  /// Adds one granule from the records of its bins, which it centres in place.
  void add(float* bins) {
    const Index count = size_of(runs_.front());
    for (Index bin = 0, run = 0; finest_ > 0 && run < count; ++run) {
      Record cell{};
      for (const std::uint16_t* merged = column_.resolutions[finest_].data();
           bin < column_.bins() && merged[bin] == run; ++bin)
        add_to(cell, bins + bin * kWidth, 1);
      std::copy(cell.begin(), cell.end(), bins + run * kWidth);
    }
    const auto shrinkage = static_cast<float>(constants_.shrinkage);
    Record all{};
    for (Index bin = 0; bin < count; ++bin) add_to(all, bins + bin * kWidth, 1);
    if (all[kCellWeight] <= 0) return;
    whole_.add(0, column_.design_effect * all[kOwnSquares], all[kCellWeight] + shrinkage);
    Record mean{};
    for (Index k = kFirstResponse; k < kWidth; ++k) mean[k] = all[k] / all[kCellWeight];
    for (Index bin = 0; bin < count; ++bin) add_to(bins + bin * kWidth, mean, -bins[bin * kWidth]);

    for (Index r = 0; r < size_of(runs_); ++r) {
      const std::uint16_t* runs = runs_[r].data();
      Agreement own = by_resolution_[r];
      for (Index bin = 0; bin < count;) {
        Record cell{};
        for (const Index run = runs[bin]; bin < count && runs[bin] == run; ++bin)
          add_to(cell, bins + bin * kWidth, 1);
        own.add(squared(cell), column_.design_effect * cell[kOwnSquares],
                cell[kCellWeight] + shrinkage);
      }
      by_resolution_[r] = own;
    }
    if (values_.empty()) return;

    float middle = 0;
    for (Index bin = 0; bin < count; ++bin) middle += bins[bin * kWidth] * values_[bin];
    middle /= all[kCellWeight];
    Record slope{};
    Record spread{};
    for (Index bin = 0; bin < count; ++bin) {
      const float value = values_[bin] - middle;
      add_to(slope, bins + bin * kWidth, value);
      add_to(spread, bins + bin * kWidth, value * value);
    }
    line_.add(squared(slope), column_.design_effect * spread[kOwnSquares],
              spread[kCellWeight] + shrinkage);
  }

  void improve(Cut& best, Cover::Depth depth, Index responses) const {
    const auto consider = [&](const Agreement& found, Index resolution) {
      const double error = std::sqrt(2 * std::max(0.0F, found.chance));
      const double gain = found.sum - constants_.standard_errors * error /
                                          std::sqrt(static_cast<double>(responses));
      if (gain > best.gain) best = {gain, best.deviate, depth, resolution};
      if (!(gain > 0 && error > 0 && found.expected > 0)) return;
      // The chi-square with the same mean and variance (Satterthwaite). It takes several responses
      // as one, since in any one place only one of them may be uncertain.
      const double freedom = std::max(1.0, 2 * std::pow(found.expected / error, 2));
      best.deviate =
          std::max(best.deviate,
                   normal_deviate(freedom + std::sqrt(2 * freedom) * found.sum / error, freedom));
    };
    for (Index r = 0; r < size_of(runs_); ++r)
      consider(by_resolution_[r].beyond(whole_), finest_ + r);
    if (!values_.empty()) consider(line_, Cut::kLine);
  }

 private:
  template <class To, class From>
  static void add_to(To&& to, const From& from, float factor) {
    float terms[kWidth];
    for (Index k = 0; k < kWidth; ++k) terms[k] = to[k] + factor * from[k];
    for (Index k = 0; k < kWidth; ++k) to[k] = terms[k];
  }
  static float squared(const Record& record) {
    float sum = 0;
    for (Index k = kFirstResponse; k < kWidth; ++k) sum += record[k] * record[k];
    return sum;
  }

  const BinnedColumn& column_;
  const MethodConstants& constants_;
  Index finest_;
  std::vector<std::vector<std::uint16_t>> runs_;  // of the bins at the finest resolution
  std::vector<float> values_;                     // likewise
  Agreement whole_;
  std::array<Agreement, 4> by_resolution_;
  Agreement line_;
};

/// `sums` are the records of the cells at `depth`. Those of larger granules are added up from them.
template <Index kWidth>
Cut best_cut(AlignedVector<float> sums, Cover::Depth depth, const Cover& cover,
             const BinnedColumn& column, Index responses, const MethodConstants& constants) {
  const Index size = column.bins() * kWidth;
  Cut best;
  for (;; depth = static_cast<Cover::Depth>(depth - 1)) {
    AlignedVector<float> larger(depth == Cover::kWhole ? 0 : cover.groups * size);
    // The finest bins of a number would leave each of many balls next to no rows.
    constexpr Index kMostBinsInBalls = 32;
    const bool merged =
        depth == Cover::kBalls && column.resolutions.size() > 1 && column.bins() > kMostBinsInBalls;
    GranuleSums<kWidth> granules(column, merged ? 1 : 0, constants);
    for (Index g = 0; g < cover.granules(depth); ++g) {
      if (depth != Cover::kWhole) {
        float* const into = &larger[depth == Cover::kBalls ? cover.group_of_ball[g] * size : 0];
        for (Index k = 0; k < size; ++k) into[k] += sums[g * size + k];
      }
      granules.add(&sums[g * size]);
    }
    granules.improve(best, depth, responses);
    if (depth == Cover::kWhole) return best;
    sums = std::move(larger);
  }
}

}  // namespace

void CellGains::set(const ResidualMatrix& residuals, const std::vector<float>& weights,
                    const MethodConstants& constants) {
  constants_ = &constants;
  responses_ = residuals.cols();
  width_ = responses_ <= 2 ? 4 : responses_ <= 6 ? 8 : responses_ <= 14 ? 16 : kWidestRecord;
  records_.resize(residuals.rows() * width_);
  for_width(responses_, [&](auto responses) {
    for (Index i = 0; i < residuals.rows(); ++i) {
      float* const record = &records_[i * width_];
      const float weight = weights[i];
      float squares = 0;
      for (Index k = 0; k < responses; ++k) {
        const float term = weight * residuals.data()[i * responses + k];
        record[kFirstResponse + k] = term;
        squares += term * term;
      }
      record[kCellWeight] = weight;
      record[kOwnSquares] = squares;
    }
  });
}

Cut CellGains::best(const Cover& cover, const BinnedColumn& column, Index rows) const {
  // Cells of less than a few rows show nothing, so a column of many levels cuts larger granules.
  constexpr Index kRowsInCell = 2;
  Cover::Depth depth = Cover::kBalls;
  while (depth != Cover::kWhole &&
         (cover.granules(depth) == 1 || kRowsInCell * cover.granules(depth) * column.bins() > rows))
    depth = static_cast<Cover::Depth>(depth - 1);
  AlignedVector<float> sums(cover.granules(depth) * column.bins() * width_);
  kernels().cells.add_records(records_.data(), width_, cover.granule_of_row(depth).data(),
                              column.bins(), column.codes.data(), rows, sums.data());
  const auto find = width_ == 4    ? best_cut<4>
                    : width_ == 8  ? best_cut<8>
                    : width_ == 16 ? best_cut<16>
                                   : best_cut<kWidestRecord>;
  return find(std::move(sums), depth, cover, column, responses_, *constants_);
}

}  // namespace gbfrs

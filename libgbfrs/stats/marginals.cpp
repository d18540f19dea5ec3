#include "stats/marginals.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/robust_constants.h"
#include "kernels/kernels.h"

namespace gbfrs {
namespace {

constexpr Code kNumberBins = 8;  // half a deviation wide; the outer two are open

}  // namespace

Association clearer(const Association& plain, const Association& flexible) {
  if (flexible.deviate < robust::kClearDeviate || flexible.strength < 2 * plain.strength) {
    return plain;
  }
  return {flexible.strength, std::max(flexible.deviate, plain.deviate), flexible.present};
}

Marginals::Marginals(const SampleRows& rows) : rows_(rows), stratum_weights_(rows.strata, 0) {
  const bool scored = rows.target->scored();
  double squares = 0;
  for (Index i = 0; i < rows.size(); ++i) {
    weights_.push_back(static_cast<float>(
        scored ? rows.weights[i] : rows.summary.sample.weight(rows.summary.order[i])));
    const double weight = weights_.back();
    stratum_weights_[rows.labels[i]] += weight;
    squares += weight * weight;
    if (!scored) continue;
    score_sum_ += weight * rows.scores[i];
    score_squares_ += weight * rows.scores[i] * rows.scores[i];
  }
  // Kish's effective number of rows, over the total weight.
  rows_per_weight_ =
      std::accumulate(stratum_weights_.begin(), stratum_weights_.end(), 0.0) / squares;
}

Association Marginals::of_numbers(const ListedRows& listed, const float* values, float rest) const {
  std::vector<Code> bins(listed.count);
  kernels().columns.find_bins(values, listed.count, kNumberBins, kGap, bins.data());
  Code rest_bin = 0;
  kernels().columns.find_bins(&rest, 1, kNumberBins, kGap, &rest_bin);
  const auto [line, binned] = measure({listed, kNumberBins, bins.data(), values, rest_bin, rest});
  return clearer(line, binned);
}

Association Marginals::of_levels(const Code* groups, Index levels) const {
  return measure({{nullptr, rows_.size()}, levels, groups, nullptr, 0, 0}).second;
}

Association Marginals::of_being_listed(const ListedRows& listed) const {
  const std::vector<Code> ones(listed.count, 1);
  return measure({listed, 2, ones.data(), nullptr, 0, 0}).second;
}

std::pair<Association, Association> Marginals::measure(const Binned& cells) const {
  return rows_.target->scored() ? with_scores(cells) : with_classes(cells);
}

std::pair<Association, Association> Marginals::with_classes(const Binned& cells) const {
  BinTable table(rows_.strata, cells.bins);
  double squares = 0;
  // Each kind of row list gets a loop of its own, as this one passes over every sampled cell.
  const auto add_cells = [&](const auto& row_of) {
    const Code* const labels = rows_.labels.data();
    const float* const weights = weights_.data();
    for (Index i = 0; i < cells.listed.count; ++i) {
      const Index row = row_of(i);
      const double value =
          cells.values != nullptr && cells.bin[i] < cells.bins ? cells.values[i] : 0;
      table.add(labels[row], cells.bin[i], weights[row], value);
      squares += weights[row] * value * value;
    }
  };
  if (cells.listed.positions == nullptr) {
    add_cells([](Index i) { return i; });
  } else {
    add_cells([&](Index i) { return cells.listed.positions[i]; });
  }
  for (Code c = 0; c < rows_.strata && cells.listed.count < rows_.size(); ++c) {
    const double unlisted = std::max(0.0, stratum_weights_[c] - table.weight_of(c));
    table.add(c, cells.rest_bin, unlisted, cells.rest);
    squares += unlisted * cells.rest * cells.rest;
  }
  table.add_squares(squares);
  const Association binned = table.of_bins(rows_.class_weights, rows_per_weight_);
  if (cells.values == nullptr) return {binned, binned};
  Association means = table.of_means(rows_.class_weights, rows_per_weight_);
  // With two values both test the same, and only the bins' test holds where one of them is rare.
  if (table.filled_bins() == 2 && binned.deviate < means.deviate - 1e-3) means = binned;
  return {means, binned};
}

std::pair<Association, Association> Marginals::with_scores(const Binned& cells) const {
  // For each bin, the sums of the weight w and of its products with the value x and the score y.
  enum Sum { w, wy, wyy, wx, wxx, wxy };
  using Sums = Eigen::Array<double, 6, 1>;
  Eigen::Array<double, 6, Eigen::Dynamic> sums = decltype(sums)::Zero(6, cells.bins + 1);
  const auto add = [&sums](Index bin, double weight, double y_sum, double y_squares, double x) {
    const double terms[] = {weight, y_sum, y_squares, weight * x, weight * x * x, x * y_sum};
    sums.col(bin) += Eigen::Map<const Sums>(terms);
  };
  for (Index i = 0; i < cells.listed.count; ++i) {
    const double weight = weights_[cells.listed[i]];
    const double y = rows_.scores[cells.listed[i]];
    add(cells.bin[i], weight, weight * y, weight * y * y,
        cells.values != nullptr ? cells.values[i] : 0);
  }
  const double total = std::accumulate(stratum_weights_.begin(), stratum_weights_.end(), 0.0);
  if (cells.listed.count < rows_.size()) {
    const Sums listed = sums.rowwise().sum();
    add(cells.rest_bin, total - listed[w], score_sum_ - listed[wy], score_squares_ - listed[wyy],
        cells.rest);
  }
  const Sums all = sums.leftCols(cells.bins).rowwise().sum();
  if (all[w] <= 0) return {};
  const double variation = all[wyy] - all[wy] * all[wy] / all[w] + 1e-12;
  const auto judged = [&](double explained, double freedom) -> Association {
    if (freedom < 1) return {};
    const double share = std::max(0.0, explained / variation);
    return less_chance(share, share * all[w] * rows_per_weight_, freedom, all[w] / total);
  };
  double between = -all[wy] * all[wy] / all[w];
  double filled = 0;
  for (Index bin = 0; bin < cells.bins; ++bin) {
    if (sums(w, bin) <= 0) continue;
    between += sums(wy, bin) * sums(wy, bin) / sums(w, bin);
    ++filled;
  }
  const double covariation = all[wxy] - all[wx] * all[wy] / all[w];
  const double spread = all[wxx] - all[wx] * all[wx] / all[w] + 1e-9;
  return {judged(covariation * covariation / spread, 1), judged(between, filled - 1)};
}

}  // namespace gbfrs

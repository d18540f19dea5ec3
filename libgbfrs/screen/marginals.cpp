#include "screen/marginals.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "kernels/kernels.h"
#include "math/sums.h"

namespace gbfrs {

Association Marginals::clearer(const Associations& both) const {
  const auto& [plain, flexible] = both;
  if (flexible.deviate < rows_.constants.clear_deviate ||
      flexible.strength < rows_.constants.bins_advantage * plain.strength)
    return plain;
  return {flexible.strength, std::max(flexible.deviate, plain.deviate), flexible.present};
}

Marginals::Marginals(const SampleRows& rows)
    : rows_(rows),
      stratum_weights_(rows.strata, 0),
      parts_(!rows.responses.indicators ? 3 : rows.strata) {
  const bool scored = !rows.responses.indicators;
  double information = 0;
  double squares = 0;
  for (Code i = 0; i < rows.size(); ++i) {
    const auto weight =
        static_cast<float>(scored ? rows.weights[i] : rows.summary.sample.weight(rows.order[i]));
    weights_.push_back(weight);
    stratum_weights_[rows.labels[i]] += weight;
    const double response = rows.responses.value[i];
    information += weight * response * response;
    squares += weight * response * weight * response;
    const auto add_to = [&](Index part, float factor) {
      if (!scored) parts_[part].positions.push_back(i);
      parts_[part].factors.push_back(factor);
    };
    add_to(scored ? 0 : rows.labels[i], weight);
    if (!scored) continue;
    add_to(1, weight * rows.responses.value[i]);
    add_to(2, weight * rows.responses.value[i] * rows.responses.value[i]);
    scores_ += ScoreTable::Scores::of(weight, rows.responses.value[i]);
  }
  for (WeightedRows& part : parts_) {
    part.positions.resize(padded(size_of(part.positions)));
    part.factors.resize(padded(size_of(part.factors)));
  }
  // The effective number of rows over the total weight. It is Kish's, but for rare events that were
  // kept whole: their weights are small, and they carry most of what is known.
  rows_per_weight_ = squares > 0 ? information / squares : 1;
}

BinnedSums Marginals::WeightedRows::sum(const float* values) const {
  return kernels().columns.sum_by_bin(values, positions.empty() ? nullptr : positions.data(),
                                      factors.data(), size_of(factors));
}

/// The responses have a mean of 0 and a total variance of 1. The deviates are those of one
/// response, and so too low; a ScoreTest follows where they are not far from significant.
template <class CellAt>
Associations Marginals::of_cells_and_matrix(Index bins, Index count, const CellAt& cell,
                                            const Cell& rest) const {
  const Points<float>& responses = rows_.target->matrix;
  const Index width = responses.cols();
  std::vector<float> sums((bins + 2) * width);  // of each bin, and last with the values
  float* const cross = &sums[(bins + 1) * width];
  Numbers sizes(bins + 1);
  ScoreTable::Scores values;
  for (Index i = 0; i < count; ++i) {
    const Cell own = cell(i);
    const float weight = weights_[own.position];
    const float* row = &responses(own.position, 0);
    float* const into = &sums[own.bin * width];
    for (Index c = 0; c < width; ++c) into[c] += weight * row[c];
    for (Index c = 0; c < width; ++c) cross[c] += weight * (own.value - rest.value) * row[c];
    sizes[own.bin] += weight;
    values += ScoreTable::Scores::of(weight, own.value - rest.value);
  }
  const double total = scores_.weight;
  if (count < rows_.size()) {
    sizes[rest.bin] += total - values.weight;
    std::vector<float> listed(width);
    for (Index k = 0; k < (bins + 1) * width; ++k) listed[k % width] += sums[k];
    for (Index c = 0; c < width; ++c) sums[rest.bin * width + c] -= listed[c];
  }
  const auto squared = [&](Index bin) {
    return Eigen::Map<const Eigen::VectorXf>(&sums[bin * width], width).squaredNorm();
  };
  double between = 0;
  double filled = 0;
  for (Index bin = 0; bin < bins; ++bin) {
    between += sizes[bin] > 0 ? squared(bin) / sizes[bin] : 0;
    filled += sizes[bin] > 0 ? 1 : 0;
  }
  const auto judged = [&](double explained, double freedom) {
    return freedom < 1 ? Association()
                       : less_chance(explained / total, explained * rows_per_weight_, freedom, 1);
  };
  return {judged(squared(bins + 1) / (values.squares - values.sum * values.sum / total + 1e-3), 1),
          judged(between, filled - 1)};
}

template <class CellAt>
Associations Marginals::of_cells(Index bins, Index count, const CellAt& cell,
                                 const Cell& rest) const {
  if (rows_.target->matrix.size() > 0) return of_cells_and_matrix(bins, count, cell, rest);
  if (!rows_.responses.indicators) {
    ScoreTable table(bins);
    ScoreTable::Scores unlisted = scores_;
    for (Index i = 0; i < count; ++i) {
      const Cell own = cell(i);
      const auto scores =
          ScoreTable::Scores::of(weights_[own.position], rows_.responses.value[own.position]);
      table.add(own.bin, scores, own.value);
      unlisted -= scores;
    }
    if (count < rows_.size()) table.add(rest.bin, unlisted, rest.value);
    return table.associations(rows_per_weight_);
  }
  BinTable table(rows_.strata, bins);
  for (Index i = 0; i < count; ++i) {
    const Cell own = cell(i);
    table.add(rows_.labels[own.position], own.bin, weights_[own.position], own.value);
  }
  for (Code c = 0; c < rows_.strata && count < rows_.size(); ++c)
    table.add(c, rest.bin, std::max(0.0, stratum_weights_[c] - table.weight_of(c)), rest.value);
  return table.associations(rows_.class_weights, rows_per_weight_);
}

Association Marginals::of_numbers(const float* values) const {
  Associations both;
  if (rows_.target->matrix.size() > 0) {
    const auto cell = [values](Index i) {
      return Cell{i, bin_of_number(values[i]), values[i] == kGap ? 0 : values[i]};
    };
    both = of_cells(kNumberBins, rows_.size(), cell, {});
  } else if (!rows_.responses.indicators) {
    const BinnedSums plain = parts_[0].sum(values);
    const BinnedSums scores = parts_[1].sum(values);
    const bool gaps = plain.weights[kNumberBins] > 0;
    const double squares =
        scores_.squares - (gaps ? parts_[2].sum(values).weights[kNumberBins] : 0);
    both = ScoreTable(plain, scores, squares).associations(rows_per_weight_);
  } else {
    BinTable table(rows_.strata, kNumberBins);
    for (Code c = 0; c < rows_.strata; ++c) table.add(c, parts_[c].sum(values));
    both = table.associations(rows_.class_weights, rows_per_weight_);
  }
  return clearer(both);
}

Association Marginals::of_listed_numbers(const std::vector<Code>& listed, const float* values,
                                         float rest) const {
  const auto cell = [&](Index i) {
    return Cell{listed[i], bin_of_number(values[i]), values[i] == kGap ? 0 : values[i]};
  };
  const Associations both =
      of_cells(kNumberBins, size_of(listed), cell, {0, bin_of_number(rest), rest});
  return clearer(both);
}

Association Marginals::of_levels(const Code* groups, Index levels) const {
  if (!rows_.responses.indicators) {
    const auto cell = [groups](Index i) { return Cell{i, groups[i], 0}; };
    return of_cells(levels, rows_.size(), cell, {}).of_bins;
  }
  // Class by class, so that the memory follows the rows, and not classes times levels.
  std::vector<ClassInBin> cells;
  std::vector<double> of_level(levels + 1);
  for (Code c = 0; c < size_of(parts_); ++c) {
    const WeightedRows& part = parts_[c];
    for (Index i = 0; i < size_of(part.positions); ++i)
      of_level[groups[part.positions[i]]] += part.factors[i];
    for (const std::int32_t position : part.positions) {
      const Code level = groups[position];
      if (level < levels && of_level[level] > 0)
        cells.push_back({c, level, std::exchange(of_level[level], 0)});
    }
  }
  const double present = 1 - of_level[levels] / sum_of(stratum_weights_);
  return of_contingency(cells, levels, rows_.class_weights, rows_per_weight_, present);
}

Association Marginals::of_being_listed(const std::vector<Code>& listed) const {
  const auto cell = [&listed](Index i) { return Cell{listed[i], 1, 0}; };
  return of_cells(2, size_of(listed), cell, {}).of_bins;
}

}  // namespace gbfrs

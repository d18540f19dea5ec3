#include "screen/covariates.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/error.h"
#include "base/key_numbers.h"
#include "data/names.h"
#include "kernels/kernels.h"

namespace gbfrs {
namespace {

/// A budget of work, and the most products of pairs.
constexpr Index kMostDirections = 512;
constexpr Index kMostProducts = 24;

/// A missing cell is a level too.
std::vector<Code> codes_by_appearance(const Numbers& cells, Index& count) {
  KeyNumbers numbers;
  std::vector<Code> codes;
  for (const double cell : cells)
    codes.push_back(numbers.add(std::isnan(cell) ? -1 : static_cast<Index>(cell)));
  count = numbers.size();
  return codes;
}

bool is_constant_in_units(const Numbers& cells, const Units& units) {
  Numbers last(units.count, kMissing);
  for (Index i = 0; i < size_of(units.of_row); ++i) {
    if (std::abs(cells[i] - std::exchange(last[units.of_row[i]], cells[i])) > 0) return false;
  }
  return !units.are_rows();
}

/// The cubic B-splines on these ascending knots, by Cox and de Boor's recursion. All are 0 at a
/// gap.
std::vector<std::vector<float>> b_splines(const Numbers& cells, const Numbers& knots) {
  const Index pieces = size_of(knots) - 1;
  const auto knot = [&](Index k) {
    return knots[std::clamp<Index>(k, 0, pieces)] / 2;
  };  // halves keep differences finite
  std::vector<std::vector<float>> splines(pieces + 3, std::vector<float>(cells.size()));
  for (Index i = 0; i < size_of(cells); ++i) {
    if (std::isnan(cells[i])) continue;
    const Index piece =
        std::upper_bound(knots.begin() + 1, knots.end() - 1, cells[i]) - knots.begin() - 1;
    double values[4] = {1};
    for (Index degree = 1; degree <= 3; ++degree) {
      double carried = 0;
      for (Index r = 0; r < degree; ++r) {
        const double low = knot(piece + 1 + r - degree);
        const double rise = (cells[i] / 2 - low) / (knot(piece + 1 + r) - low);
        const double own = values[r];
        values[r] = carried + (1 - rise) * own;
        carried = rise * own;
      }
      values[degree] = carried;
    }
    for (Index r = 0; r <= 3; ++r) splines[piece + r][i] = static_cast<float>(values[r]);
  }
  return splines;
}

}  // namespace

Covariates::Covariates(const Table& table, const Indices& columns, const Indices& rows,
                       const Numbers& weights, const Units& units)
    : weights_(weights), stride_(padded(size_of(rows))), most_directions_(kMostDirections) {
  std::vector<Numbers> cells;
  Index absorbed = -1;
  Index numbers = 0;
  for (const Index j : columns) {
    const Column& column = table.columns[j];
    column.cells.gather(rows.data(), size_of(rows), cells.emplace_back(rows.size()).data());
    numbers += column.type == FeatureType::nominal ? 0 : 1;
    if (column.type == FeatureType::nominal &&
        (absorbed < 0 || column.levels.size() > table.columns[columns[absorbed]].levels.size()))
      absorbed = size_of(cells) - 1;
  }
  set_strata(absorbed < 0 ? Numbers(rows.size()) : cells[absorbed]);

  std::vector<std::vector<Numbers>> terms;
  for (Index k = 0; k < size_of(cells); ++k) {
    if (table.columns[columns[k]].type == FeatureType::nominal) {
      const bool few = size_of(stratum_weights_) <= kMostProducts;
      terms.push_back(k != absorbed || few ? add_levels(cells[k]) : std::vector<Numbers>());
      continue;
    }
    // The cube root of the rows is more than the best fit needs. A test needs that, since it gains
    // from a small bias and hardly loses by the variance. All splines take at most a fifth of the
    // rows.
    const Index independent = is_constant_in_units(cells[k], units) ? units.count : size_of(rows);
    const Index room = std::min(independent / 5, kMostDirections / 2) / numbers - 2;
    terms.push_back(add_spline(
        cells[k], std::min<Index>(std::lround(std::cbrt(static_cast<double>(independent))), room)));
  }
  if (directions_ == kMostDirections || 2 * freedom() > static_cast<double>(rows.size())) {
    fail(Fault::data, "the columns of ", option_name("adjust"), " have too many levels for ",
         counted(size_of(rows), "row"),
         "; a column that tells patients or other units apart belongs in ", option_name("group"));
  }
  most_directions_ = std::min({kMostDirections, directions_ + kMostProducts,
                               (units.are_rows() ? size_of(rows) : units.count) / 10});
  for (Index a = 0; a < size_of(terms); ++a) {
    for (Index b = 0; b < a; ++b) {
      for (const Numbers& left : terms[a]) {
        for (const Numbers& right : terms[b]) add_direction(times(left, right));
      }
    }
  }
}

void Covariates::set_strata(const Numbers& cells) {
  Index count = 0;
  strata_ = codes_by_appearance(cells, count);
  stratum_weights_ = Units{strata_, count}.sums(weights_);
}

std::vector<Numbers> Covariates::add_levels(const Numbers& cells) {
  Index count = 0;
  const std::vector<Code> codes = codes_by_appearance(cells, count);
  std::vector<Numbers> indicators;
  for (Code level = 1; level < count && directions_ < most_directions_; ++level) {
    Numbers indicator;
    for (const Code code : codes) indicator.push_back(code == level ? 1 : 0);
    add_direction(indicator);
    if (count <= kMostProducts) indicators.push_back(std::move(indicator));
  }
  return indicators;
}

/// Without room for one piece it is a straight line.
std::vector<Numbers> Covariates::add_spline(const Numbers& cells, Index pieces) {
  Numbers sorted;
  Numbers gaps;
  for (const double cell : cells) {
    gaps.push_back(std::isnan(cell) ? 1 : 0);
    if (!std::isnan(cell)) sorted.push_back(cell);
  }
  add_direction(gaps);
  std::sort(sorted.begin(), sorted.end());
  if (sorted.empty() || sorted.front() == sorted.back()) return {};
  Numbers line;
  for (const double cell : cells)
    line.push_back(std::isnan(cell) ? 0
                                    : (cell / 2 - sorted[sorted.size() / 2] / 2) /
                                          (sorted.back() / 2 - sorted.front() / 2));
  add_direction(line);
  if (pieces < 1) return {line};
  Numbers knots;
  for (Index k = 0; k <= pieces; ++k) knots.push_back(sorted[k * (size_of(sorted) - 1) / pieces]);
  knots.erase(std::unique(knots.begin(), knots.end()), knots.end());
  basis_.reserve((directions_ + size_of(knots) + 2 + kMostProducts) * stride_);
  for (std::vector<float>& spline : b_splines(cells, knots)) add_direction(std::move(spline));
  return {line};
}

/// Gram-Schmidt, and once more if so much has cancelled that single precision would show it.
void Covariates::add_direction(std::vector<float> direction) {
  if (directions_ >= most_directions_) return;
  direction.resize(stride_);
  const auto length = [&] {
    double sum = 0;
    for (Index i = 0; i < size_of(weights_); ++i) sum += weights_[i] * direction[i] * direction[i];
    return std::sqrt(sum);
  };
  const double before = length();
  remove_from(direction.data());
  double left = length();
  if (left < before / 2) {
    remove_from(direction.data());
    left = length();
  }
  if (!(left > 1e-3 * before)) return;
  for (float& value : direction) value = static_cast<float>(value / left);
  basis_.insert(basis_.end(), direction.begin(), direction.end());
  ++directions_;
}

void Covariates::remove_from(float* values) const {
  Numbers means(stratum_weights_.size());
  for (Index i = 0; i < size_of(strata_);) {
    const Code stratum = strata_[i];
    double sum = 0;  // of a run of rows, which is all of them if there are no strata
    for (; i < size_of(strata_) && strata_[i] == stratum; ++i) sum += weights_[i] * values[i];
    means[stratum] += sum;
  }
  for (Index s = 0; s < size_of(means); ++s) means[s] /= stratum_weights_[s];
  const std::vector<float> shifts(means.begin(), means.end());
  for (Index i = 0; i < size_of(strata_); ++i) values[i] -= shifts[strata_[i]];
  std::vector<const float*> directions;
  for (Index d = 0; d < directions_; ++d) directions.push_back(&basis_[d * stride_]);
  std::vector<float> weighted(stride_);
  for (Index i = 0; i < size_of(weights_); ++i)
    weighted[i] = static_cast<float>(weights_[i] * values[i]);
  const float* const left = weighted.data();
  std::vector<float> slopes(directions_);
  kernels().columns.cross_products(&left, 1, directions.data(), directions_, 0, stride_,
                                   slopes.data());
  for (float& slope : slopes) slope = -slope;
  kernels().cells.add_combination(basis_.data(), slopes.data(), directions_, stride_, values);
}

/// The trace of the product of two projections: on the covariates, and on the units' means.
double Covariates::freedom_between(const Units& units) const {
  const Numbers unit_weights = units.sums(weights_);
  double trace = -1;
  for (Index d = 0; d < directions_; ++d) {
    const Numbers sums =
        units.sums(times({&basis_[d * stride_], &basis_[d * stride_] + weights_.size()}, weights_));
    for (Index u = 0; u < units.count; ++u) trace += sums[u] * sums[u] / unit_weights[u];
  }
  KeyNumbers pairs;
  Numbers shared;
  for (Index i = 0; i < size_of(strata_); ++i) {
    const Code pair = pairs.add(strata_[i] * units.count + units.of_row[i]);
    shared.resize(pairs.size());
    shared[pair] += weights_[i];
  }
  for (Index k = 0; k < pairs.size(); ++k) {
    const Index key = pairs.keys()[k];
    trace += shared[k] * shared[k] / unit_weights[key % units.count] /
             stratum_weights_[key / units.count];
  }
  return trace;
}

}  // namespace gbfrs

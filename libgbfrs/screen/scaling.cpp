#include "screen/scaling.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "base/memory_limit.h"

namespace gbfrs {
namespace {

constexpr double kOneHot = 0.70710678118654752440;  // two levels are then at distance 1
constexpr Index kCellsInScalingTask = Index{1} << 15U;
/// Quartiles: few enough that a ball of some size can be pure.
constexpr Index kTargetRanges = 4;

const RowSet& if_it_fits(const RowSet& row_set) {
  check_dense_copies_fit(row_set, 0, "balls on all its features");
  return row_set;
}

}  // namespace

FeatureScale::FeatureScale(const Column& column, const double* cells, Index count)
    : nominal_(column.type == FeatureType::nominal) {
  if (nominal_) {
    fit_levels(column, cells, count);
  } else {
    fit_numbers(cells, count);
  }
}

void FeatureScale::fit_numbers(const double* cells, Index count) {
  double low = std::numeric_limits<double>::infinity();
  double high = -low;
  for (Index i = 0; i < count; ++i) {  // a comparison with NaN is false
    low = cells[i] < low ? cells[i] : low;
    high = cells[i] > high ? cells[i] : high;
  }
  mean_.assign(1, 0);
  constant_ = !(low < high);
  if (constant_) return;
  unit_ = std::isfinite(high - low) ? 1 : 0.5;
  low_ = low * unit_;
  span_ = high * unit_ - low_;
  double sum = 0;
  Index present = 0;
  for (Index i = 0; i < count; ++i) {
    if (std::isnan(cells[i])) continue;
    sum += (cells[i] * unit_ - low_) / span_;
    ++present;
  }
  mean_[0] = sum / static_cast<double>(present);
}

void FeatureScale::fit_levels(const Column& column, const double* cells, Index count) {
  Indices sizes(column.levels.size(), 0);
  std::vector<Code> seen;
  for (Index i = 0; i < count; ++i) {
    if (std::isnan(cells[i])) continue;
    const auto level = static_cast<Code>(cells[i]);
    if (sizes[level]++ == 0) seen.push_back(level);
  }
  if (size_of(seen) > kMaxLevels) {
    std::stable_sort(seen.begin(), seen.end(), [&](Code a, Code b) { return sizes[a] > sizes[b]; });
  }
  const Index groups = std::min(size_of(seen), kMaxLevels);
  group_of_level_.assign(column.levels.size(), -1);
  level_of_group_.assign(seen.begin(), seen.begin() + groups);
  if (size_of(seen) > groups) level_of_group_.back() = -1;
  std::vector<double> shares(groups, 0);
  double present = 0;
  for (Index i = 0; i < size_of(seen); ++i) {
    group_of_level_[seen[i]] = static_cast<Code>(std::min(i, groups - 1));
    shares[group_of_level_[seen[i]]] += static_cast<double>(sizes[seen[i]]);
    present += static_cast<double>(sizes[seen[i]]);
  }
  constant_ = groups < 2;
  if (groups > 2) {
    for (const double share : shares) mean_.push_back(kOneHot * share / present);
  } else {
    mean_.assign(1, constant_ ? 0 : shares[1] / present);
  }
}

void FeatureScale::apply(double cell, double* out) const {
  if (constant_ || std::isnan(cell) || (nominal_ && group(cell) < 0)) {
    std::copy(mean_.begin(), mean_.end(), out);
  } else if (!nominal_) {
    *out = (cell * unit_ - low_) / span_;
  } else if (width() == 1) {
    *out = group(cell);
  } else {
    std::fill(out, out + width(), 0.0);
    out[group(cell)] = kOneHot;
  }
}

std::string FeatureScale::coordinate_name(const Column& column, Index coordinate) const {
  if (!nominal_ || constant_) return column.name;
  const Code level = level_of_group_[width() == 1 ? 1 : coordinate];
  return concat(column.name, "=", level < 0 ? "(other)" : column.levels[level]);
}

Scaling::Scaling(const RowSet& row_set, const ForEach& for_each) {
  const Index features = size_of(row_set.features);
  const Index batch = std::max<Index>(1, kCellsInScalingTask / std::max<Index>(1, row_set.size()));
  scales_.resize(features);
  for_each((features + batch - 1) / batch, [&](Index task) {
    std::vector<double> buffer(row_set.size());
    for (Index slot = task * batch; slot < std::min(features, (task + 1) * batch); ++slot) {
      const Column& column = row_set.table->columns[row_set.features[slot]];
      const double* cells = column.cells.view(row_set.rows, 0, row_set.size(), buffer.data());
      scales_[slot] = FeatureScale(column, cells, row_set.size());
    }
  });
  for (Index slot = 0; slot < features; ++slot) {
    layout_.add(row_set.features[slot], scales_[slot].width());
  }
}

RowMatrix Scaling::apply(const Table& table, const RowList& rows, const ForEach& for_each) const {
  RowMatrix points(size_of(rows), layout_.coordinates());
  const Index batch = std::max<Index>(8, kCellsInScalingTask / std::max<Index>(1, points.cols()));
  for_each((size_of(rows) + batch - 1) / batch, [&](Index task) {
    const Index first = task * batch;
    const Index count = std::min(batch, size_of(rows) - first);
    std::vector<double> buffer(count);
    for (Index slot = 0; slot < layout_.slots(); ++slot) {
      const Column& column = table.columns[layout_.features[slot]];
      const double* cells = column.cells.view(rows, first, count, buffer.data());
      for (Index i = 0; i < count; ++i) {
        scales_[slot].apply(cells[i], &points(first + i, layout_.first(slot)));
      }
    }
  });
  return points;
}

void check_dense_copies_fit(const RowSet& row_set, Index further_copies, std::string_view user) {
  constexpr double kMegabyte = 1e6;
  constexpr double kAlwaysFits = 16 * kMegabyte;  // not worth asking the system
  // 1.6 GB to a copy. A sparse table is small as it is, and nothing warns its owner of more.
  constexpr Index kMostCellsFromSparse = 200'000'000;
  const Index features = size_of(row_set.features);
  if (row_set.table->sparse_cells >= 0 && row_set.size() * features > kMostCellsFromSparse) {
    fail(Fault::memory, "the sparse table is too large for ", user, ", which would hold its ",
         row_set.size(), " rows x ", features, " features densely; the limit is ",
         kMostCellsFromSparse, " cells. Take fewer rows or features, or select with ",
         option_flag("method", "robust"), ", which keeps the table sparse");
  }
  Index numbers_in_row = further_copies * size_of(row_set.features);
  for (const Index feature : row_set.features) {
    const Column& column = row_set.table->columns[feature];
    const Index levels = std::min({size_of(column.levels), kMaxLevels, row_set.size()});
    numbers_in_row += column.type == FeatureType::nominal && levels > 2 ? levels : 1;
  }
  const double bytes =
      sizeof(double) * static_cast<double>(numbers_in_row) * static_cast<double>(row_set.size());
  if (bytes <= kAlwaysFits || bytes <= memory_limit()) return;
  fail(Fault::memory, "out of memory: the table is too large for ", user, ", which needs at least ",
       std::ceil(bytes / kMegabyte), " MB to hold ", row_set.size(), " rows x ",
       row_set.features.size(), " features densely, where this process may use ",
       std::floor(memory_limit() / kMegabyte),
       " MB; take fewer rows or features. Selecting with the method robust needs no dense copy");
}

ScaledRows::ScaledRows(const RowSet& rows, Run& run)
    : row_set(if_it_fits(rows)),
      scaling(rows, run.for_each()),
      points(scaling.apply(*rows.table, rows.rows, run.for_each())),
      weights(row_weights(rows, run.options)),
      classes(rows.table->classes),
      labels(rows.labels) {
  if (rows.table->target == TargetKind::classes) return;
  ranges = TargetRanges(rows.values, kTargetRanges);
  classes = ranges.names();
  for (Index i = 0; i < rows.size(); ++i) labels[i] = ranges.range_of(rows.values[i]);
}

}  // namespace gbfrs

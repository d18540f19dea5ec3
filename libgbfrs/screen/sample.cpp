#include "screen/sample.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/pages.h"
#include "kernels/kernels.h"

namespace gbfrs {

FloatColumns::FloatColumns(Index rows, Index columns)
    : rows_(rows), columns_(columns), stride_(padded(rows)) {
  // Columns a power of two apart would all compete for the same few cache lines.
  if (stride_ % 256 == 0) stride_ += kBlock;
  values_ = allocate_items<float>(stride_ * columns);
}

void FloatColumns::touch(Workers& workers) {
  workers.for_chunks(
      stride_ * columns_, kHugePageBytes / sizeof(float),
      [this](Index begin, Index /*end*/, int /*worker*/) { values_.get()[begin] = 0; });
}

float* FloatColumns::open(Index column) {
  float* values = values_.get() + column * stride_;
  std::fill(values + rows_, values + stride_, 0.0F);
  return values;
}

void Sample::cells(Index slot, const Column& column, double* out) const {
  if (!column.cells.sparse() || slot >= size_of(summary.sample.features))
    return gather(column.cells, out);
  const ListedCells listed = summary.sparse_cells(slot);
  std::fill_n(out, size(), listed.absent);
  for (Index i = 0; i < listed.count; ++i)
    out[row_of_position_[listed.positions[i]]] = listed.values[i];
}

const float* Sample::read(Index coordinate, float* buffer) const {
  const Coordinate& own = coordinates[coordinate];
  if (own.values != nullptr) return own.values;
  std::fill_n(buffer, size(), own.base);
  std::fill(buffer + size(), buffer + padded(size()), 0.0F);
  for (const Coordinate::Entry& entry : own.entries) buffer[entry.position] += entry.excess;
  return buffer;
}

std::vector<const float*> Sample::columns_of(const Indices& slots) const {
  std::vector<const float*> columns;
  for (const Index c : layout.coordinates_of(slots)) {
    if (coordinates[c].values == nullptr && made_dense_[c] == nullptr) {
      made_dense_[c] = read(c, memory_.emplace_back(size(), 1).open(0));
    }
    columns.push_back(coordinates[c].values != nullptr ? coordinates[c].values : made_dense_[c]);
  }
  return columns;
}

void Sample::standardize(Index slot, const double* cells, Index count, FloatColumns& out,
                         Index first) const {
  const StandardScale& scale = scales[slot];
  for (Index c = 1; c < scale.width(); ++c) out.open(first + c);
  scale.apply(cells, count, 0, out.open(first), out.stride());
  if (!has_gap_coordinate(slot)) return;
  const GapScale gap = gap_scales_[slot];
  std::transform(cells, cells + count, out.open(first + scale.width()),
                 [gap](double cell) { return std::isnan(cell) ? gap.marked : gap.unmarked; });
}

Points<float> Sample::products(const std::vector<const float*>& left, const Index* right,
                               Index right_count, Index count) const {
  std::vector<const float*> dense;
  for (Index k = 0; k < right_count; ++k) {
    if (const float* values = coordinates[right[k]].values) dense.push_back(values);
  }
  Points<float> of_dense(size_of(left), size_of(dense));
  kernels().columns.cross_products(left.data(), size_of(left), dense.data(), size_of(dense), 0,
                                   padded(count), of_dense.data());
  if (size_of(dense) == right_count) return of_dense;

  Points<float> result(size_of(left), right_count);
  for (Index a = 0; a < size_of(left); ++a) {
    const float total = Eigen::Map<const Eigen::VectorXf>(left[a], count).sum();
    for (Index k = 0, next = 0; k < right_count; ++k) {
      const Coordinate& own = coordinates[right[k]];
      float sum = own.values != nullptr ? of_dense(a, next++) : own.base * total;
      for (const Coordinate::Entry& entry : own.entries) {
        if (entry.position >= count) break;
        sum += entry.excess * left[a][entry.position];
      }
      result(a, k) = sum;
    }
  }
  return result;
}

}  // namespace gbfrs

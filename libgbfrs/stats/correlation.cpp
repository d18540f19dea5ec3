#include "stats/correlation.h"

#include <algorithm>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

/// Some slots' coordinates over the first rows of a sample.
struct Side {
  Side(const Sample& sample, const Indices& slots, const std::vector<float>& ones, Index counted)
      : columns(sample.columns_of(slots)), padded_rows(size_of(ones)), means(size_of(columns)) {
    const float* const unit = ones.data();
    kernels().columns.cross_products(columns.data(), means.size(), &unit, 1, 0, padded_rows,
                                     means.data());
    rows = static_cast<float>(counted);
    means /= rows;
    for (const Index slot : slots) {
      layout.add(slot, sample.layout.width(slot));
      const Index first = layout.first(layout.slots() - 1);
      const Index width = sample.layout.width(slot);
      norms.push_back(width == 1 ? variance(first)
                                 : covariances(first, width, *this, first, width).norm());
    }
  }

  float variance(Index c) const {
    return Eigen::Map<const Eigen::VectorXf>(columns[c], padded_rows).squaredNorm() / rows -
           means[c] * means[c];
  }

  Points<float> covariances(Index first, Index count, const Side& other, Index other_first,
                            Index other_count) const {
    Points<float> products(count, other_count);
    kernels().columns.cross_products(&columns[first], count, &other.columns[other_first],
                                     other_count, 0, padded_rows, products.data());
    for (Index a = 0; a < count; ++a) {
      products.row(a) =
          products.row(a) / rows - means[first + a] * other.means.segment(other_first, other_count);
    }
    return products;
  }

  std::vector<const float*> columns;
  Index padded_rows;
  float rows = 0;
  Eigen::RowVectorXf means;
  Layout layout;
  std::vector<float> norms;  // of each slot's own covariance matrix
};

}  // namespace

Correlations correlate(const Sample& sample, const Indices& left, const Indices& right,
                       Index most_rows, Workers& workers) {
  const Index rows = std::min(sample.size(), padded(most_rows));
  Correlations result{RowMatrix(size_of(left), size_of(right)), static_cast<double>(rows)};
  if (left.empty()) return result;
  const std::vector<float> ones(padded(rows), 1);
  const Side few(sample, left, ones, rows);
  const Index chunk = 3 + (Index{1} << 22U) / (rows * size_of(few.columns) + 16384);
  workers.for_chunks(size_of(right), chunk, [&](Index begin, Index end, int /*worker*/) {
    const Side many(sample, Indices(right.begin() + begin, right.begin() + end), ones, rows);
    const Points<float> all =
        few.covariances(0, size_of(few.columns), many, 0, size_of(many.columns));
    for (Index a = 0; a < size_of(left); ++a) {
      for (Index b = 0; b < end - begin; ++b) {
        float shared = 0;
        for (Index i = few.layout.first(a); i < few.layout.first(a + 1); ++i) {
          for (Index j = many.layout.first(b); j < many.layout.first(b + 1); ++j) {
            shared += all(i, j) * all(i, j);
          }
        }
        const float norms = few.norms[a] * many.norms[b];
        result.squares(a, begin + b) = norms > 1e-8F ? std::min(1.0F, shared / norms) : 0;
      }
    }
  });
  return result;
}

}  // namespace gbfrs

#include "screen/correlation.h"

#include <algorithm>

#include "kernels/panel.h"

namespace gbfrs {

Correlations::Correlations(const Sample& sample, Index rows, Workers& workers)
    : sample_(sample),
      rows_(rows),
      means_(sample.layout.coordinates()),
      variances_(means_.size()),
      norms_(sample.layout.slots()) {
  const auto count = static_cast<float>(rows);
  const auto measure = [&](Index c) {
    const Coordinate& own = sample.coordinates[c];
    const Eigen::Map<const Eigen::VectorXf> dense(own.values, own.values != nullptr ? rows : 0);
    float sum = dense.sum();
    float squares = dense.squaredNorm();
    for (const Coordinate::Entry& entry : own.entries) {
      if (entry.position >= rows) break;
      sum += entry.excess;
      squares += entry.excess * entry.excess;
    }
    means_[c] = own.base + sum / count;
    variances_[c] = squares / count - (sum / count) * (sum / count);
  };
  workers.for_chunks(sample.layout.slots(), 1 + 65536 / rows,
                     [&](Index begin, Index end, int /*worker*/) {
                       for (Index c = sample.layout.first(begin); c < sample.layout.first(end); ++c)
                         measure(c);
                       for (Index slot = begin; slot < end; ++slot)
                         norms_[slot] = covariance_norm(slot);
                     });
}

float Correlations::covariance_norm(Index slot) const {
  if (sample_.layout.width(slot) == 1) return variances_[sample_.layout.first(slot)];
  const Indices own = sample_.layout.coordinates_of({slot});
  std::vector<const float*> columns;
  for (const Index c : own) columns.push_back(sample_.coordinates[c].values);
  const Eigen::Map<const Eigen::VectorXf> mean(&means_[own.front()], size_of(own));
  const Points<float> products = sample_.products(columns, own.data(), size_of(own), rows_);
  return (products / static_cast<float>(rows_) - mean.lazyProduct(mean.transpose())).norm();
}

Points<float> Correlations::squares(const Indices& left, const Indices& right,
                                    Workers& workers) const {
  const Layout& layout = sample_.layout;
  Points<float> result(size_of(left), size_of(right));
  if (left.empty()) return result;
  const std::vector<const float*> columns = sample_.columns_of(left);
  const Indices few = layout.coordinates_of(left);
  const auto count = static_cast<float>(rows_);
  // A task on sparse coordinates begins by summing the left columns, so it is not made small.
  const Index chunk = 64 + (Index{1} << 22U) / (rows_ * size_of(few) + 16384);
  workers.for_chunks(size_of(right), chunk, [&](Index begin, Index end, int /*worker*/) {
    const Indices many = layout.coordinates_of(Indices(right.begin() + begin, right.begin() + end));
    Points<float> squares = sample_.products(columns, many.data(), size_of(many), rows_);
    Eigen::RowVectorXf means(size_of(many));
    for (Index j = 0; j < means.size(); ++j) means[j] = means_[many[j]];
    for (Index i = 0; i < size_of(few); ++i) {
      squares.row(i) = (squares.row(i) * (1 / count) - means_[few[i]] * means).cwiseAbs2();
    }
    Eigen::RowVectorXf norms(end - begin);
    for (Index b = begin; b < end; ++b) norms[b - begin] = norms_[right[b]];
    for (Index a = 0, i = 0; a < size_of(left); i += layout.width(left[a++])) {
      // The sums over each slot's coordinates end up in the first places of row i.
      for (Index c = 1; c < layout.width(left[a]); ++c) squares.row(i) += squares.row(i + c);
      for (Index b = 0, j = 0; size_of(many) > end - begin && b < end - begin;
           j += layout.width(right[begin + b++])) {
        squares(i, b) = squares.row(i).segment(j, layout.width(right[begin + b])).sum();
      }
      result.row(a).segment(begin, end - begin) =
          (squares.row(i).head(end - begin).array() / (norms_[left[a]] * norms.array()).max(1e-8F))
              .min(1.0F);
    }
  });
  return result;
}

}  // namespace gbfrs

#include "model/kernel_ridge.h"

#include <algorithm>

#include "kernels/kernels.h"
#include "math/linear.h"

namespace gbfrs {
namespace {

constexpr Index kRidgeChunk = 256;  // rows; also the most centres, so that they are the first chunk

}  // namespace

KernelRidge::KernelRidge(const FloatColumnMatrix& points, const ColumnMatrix& targets,
                         const Vector& weights, Workers& workers)
    : centers_(points.topRows(std::min<Index>(kRidgeChunk, points.rows()))) {
  const Index rows = targets.rows();
  const Index centers = centers_.rows();
  double variance = 1e-9;
  std::vector<const float*> columns;
  for (Index c = 0; c < points.cols(); ++c) {
    const auto column = points.col(c);
    columns.push_back(column.data());
    variance += (column.array() - column.mean()).square().mean();
  }
  decay_ = static_cast<float>(1 / (2 * variance));

  // The design has a column for each centre and one for the intercept, and rows scaled by weight.
  const Vector roots = weights.cwiseSqrt();
  ColumnMatrix design = ColumnMatrix::Ones(rows, centers + 1);
  workers.for_chunks(rows, kRidgeChunk, [&](Index begin, Index end, int /*worker*/) {
    design.block(begin, 0, end - begin, centers) =
        similarities(columns, begin, end).topRows(end - begin).cast<double>();
  });
  // The penalty is the fit's norm under the kernel. A lower one follows wrong labels more. Equal
  // centres would make it singular.
  constexpr double kPenalty = 0.5;
  constexpr double kJitter = 1e-3;
  ColumnMatrix normal = kJitter * ColumnMatrix::Identity(centers + 1, centers + 1);
  normal.topLeftCorner(centers, centers) += kPenalty * design.topLeftCorner(centers, centers);
  design = roots.asDiagonal() * design;
  normal += cross_product(design, design);
  const Cholesky solver(normal);
  const ColumnMatrix solution = solver.solve(cross_product(design, roots.asDiagonal() * targets));
  coefficients_ = solution.topRows(centers).cast<float>();
  means_ = solution.row(centers).cast<float>();

  // Without row i the fit would be (fit - h * target) / (1 - h), where h is the row's leverage.
  left_out_ = predict(columns, rows, workers);
  workers.for_chunks(rows, kRidgeChunk, [&](Index begin, Index end, int /*worker*/) {
    const ColumnMatrix whitened = solver.whiten(design.middleRows(begin, end - begin).transpose());
    for (Index i = begin; i < end; ++i) {
      const auto h = static_cast<float>(std::min(whitened.col(i - begin).squaredNorm(), 0.999));
      left_out_.row(i) = (left_out_.row(i) - h * targets.row(i).cast<float>()) / (1 - h);
    }
  });
}

FloatColumnMatrix KernelRidge::similarities(const std::vector<const float*>& columns, Index first,
                                            Index end) const {
  Panel<float> panel(kRidgeChunk, size_of(columns));
  for (Index c = 0; c < size_of(columns); ++c) {
    for (Index i = first; i < end; i += kBlock) {
      std::copy_n(columns[c] + i, std::min(kBlock, end - i), &panel(i - first, c));
    }
  }
  FloatColumnMatrix result(kRidgeChunk, centers_.rows());
  kernels().floats.squared_distances(centers_.data(), centers_.rows(), panel.block(0),
                                     panel.blocks(), centers_.cols(), result.data());
  constexpr float kFaintest = -30;  // keeps products clear of subnormal numbers, which are slow
  result = (-(decay_ * result.array()).sqrt()).max(kFaintest).exp();
  return result;
}

Points<float> KernelRidge::predict(const std::vector<const float*>& columns, Index rows,
                                   Workers& workers) const {
  Points<float> predictions(rows, means_.size());
  workers.for_chunks(rows, kRidgeChunk, [&](Index begin, Index end, int /*worker*/) {
    const FloatColumnMatrix near = similarities(columns, begin, end);
    for (Index t = 0; t < means_.size(); ++t) {
      // Not a matrix product, whose rounding would depend on a row's place in the chunk.
      using Chunk = Eigen::Matrix<float, kRidgeChunk, 1>;
      Chunk sums = Chunk::Constant(means_[t]);
      for (Index j = 0; j < near.cols(); ++j) sums += coefficients_(j, t) * near.col(j);
      predictions.col(t).segment(begin, end - begin) = sums.head(end - begin);
    }
  });
  return predictions;
}

}  // namespace gbfrs

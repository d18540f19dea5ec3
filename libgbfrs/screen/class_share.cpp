#include "screen/class_share.h"

#include <algorithm>

namespace gbfrs {

std::vector<double> class_shares(const ScaledRows& scaled, Workers& workers) {
  const RowMatrix& points = scaled.points;
  RowMatrix sums = RowMatrix::Zero(size_of(scaled.classes), points.cols());
  Eigen::RowVectorXd total = Eigen::RowVectorXd::Zero(points.cols());
  Vector weights = Vector::Zero(sums.rows());
  for (Index i = 0; i < points.rows(); ++i) {
    sums.row(scaled.labels[i]) += scaled.weights[i] * points.row(i);
    total += scaled.weights[i] * points.row(i).cwiseAbs2();
    weights[scaled.labels[i]] += scaled.weights[i];
    if (i % 1024 == 1023) workers.checkpoint(0);
  }
  const Eigen::RowVectorXd mean = sums.colwise().sum() / weights.sum();
  total -= weights.sum() * mean.cwiseAbs2();
  Eigen::RowVectorXd between = Eigen::RowVectorXd::Zero(points.cols());
  for (Index c = 0; c < sums.rows(); ++c) {
    if (weights[c] > 0) between += weights[c] * (sums.row(c) / weights[c] - mean).cwiseAbs2();
  }
  const Layout& layout = scaled.layout();
  std::vector<double> shares;
  for (Index slot = 0; slot < layout.slots(); ++slot) {
    const double spread = total.segment(layout.first(slot), layout.width(slot)).sum();
    const double part = between.segment(layout.first(slot), layout.width(slot)).sum();
    shares.push_back(spread > 0 ? std::min(1.0, part / spread) : 0);
  }
  return shares;
}

}  // namespace gbfrs

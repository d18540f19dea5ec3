#include "select/class_share.h"

#include <algorithm>

namespace gbfrs {

std::vector<double> class_shares(const Universe& universe, Workers& workers) {
  const RowMatrix& points = universe.space.points;
  RowMatrix sums = RowMatrix::Zero(universe.sample.classes(), points.cols());
  Eigen::RowVectorXd total = Eigen::RowVectorXd::Zero(points.cols());
  Vector weights = Vector::Zero(sums.rows());
  for (Index i = 0; i < points.rows(); ++i) {
    sums.row(universe.sample.labels[i]) += universe.weights[i] * points.row(i);
    total += universe.weights[i] * points.row(i).cwiseAbs2();
    weights[universe.sample.labels[i]] += universe.weights[i];
    if (i % 1024 == 1023) workers.checkpoint(0);
  }
  const Eigen::RowVectorXd mean = sums.colwise().sum() / weights.sum();
  total -= weights.sum() * mean.cwiseAbs2();
  Eigen::RowVectorXd between = Eigen::RowVectorXd::Zero(points.cols());
  for (Index c = 0; c < sums.rows(); ++c) {
    if (weights[c] > 0) between += weights[c] * (sums.row(c) / weights[c] - mean).cwiseAbs2();
  }
  const Layout& layout = universe.space.layout();
  std::vector<double> shares;
  for (Index slot = 0; slot < layout.slots(); ++slot) {
    const double spread = total.segment(layout.first(slot), layout.width(slot)).sum();
    const double part = between.segment(layout.first(slot), layout.width(slot)).sum();
    shares.push_back(spread > 0 ? std::min(1.0, part / spread) : 0);
  }
  return shares;
}

}  // namespace gbfrs

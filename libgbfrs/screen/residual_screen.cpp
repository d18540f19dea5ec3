#include "screen/residual_screen.h"

#include <algorithm>
#include <cmath>

#include "kernels/panel.h"

namespace gbfrs {

ResidualScreen::ResidualScreen(const Sample& sample, const Correlations& correlations,
                               Workers& workers)
    : sample_(sample), correlations_(correlations), workers_(workers) {
  add_direction(Eigen::VectorXf::Ones(rows()));
}

void ResidualScreen::add_direction(const Eigen::VectorXf& direction) {
  basis_.emplace_back(Eigen::VectorXf::Zero(padded(rows()))).head(rows()) = direction.normalized();
}

void ResidualScreen::project_out(Eigen::Ref<Eigen::VectorXf> column) const {
  for (const Eigen::VectorXf& direction : basis_) {
    column -= direction.head(rows()).dot(column) * direction.head(rows());
  }
}

/// Gram-Schmidt. A basis of many directions would leave too little of the residuals.
void ResidualScreen::extend_basis(Index slot) {
  constexpr Index kMostProjectedOut = 128;
  for (const float* values : sample_.columns_of({slot})) {
    if (size_of(basis_) >= std::min(kMostProjectedOut, rows() / 2)) break;
    Eigen::VectorXf direction = Eigen::Map<const Eigen::VectorXf>(values, rows());
    const float length = direction.norm();
    project_out(direction);
    if (direction.norm() > 1e-2F * length) add_direction(direction);
  }
  spanned_.push_back(slot);
}

void ResidualScreen::set_residuals(const Points<float>& residuals,
                                   const std::vector<float>& weights, const Indices& chosen) {
  if (spanned_.size() > chosen.size() ||
      !std::equal(spanned_.begin(), spanned_.end(), chosen.begin())) {
    spanned_.clear();
    basis_.resize(1);
  }
  while (spanned_.size() < chosen.size()) extend_basis(chosen[spanned_.size()]);

  residuals_.setZero(padded(rows()), residuals.cols());
  for (Index c = 0; c < residuals.cols(); ++c) {
    for (Index i = 0; i < rows(); ++i) residuals_(i, c) = weights[i] * residuals(i, c);
    project_out(residuals_.col(c).head(rows()));
  }
}

std::vector<double> ResidualScreen::explained(const Indices& slots, bool partial) const {
  // This part of a coordinate counts as new even if chosen ones span it, or rounding errors would
  // count.
  constexpr double kLeastNewVariance = 0.003;
  const Layout& layout = sample_.layout;
  std::vector<const float*> columns;
  for (Index c = 0; c < residuals_.cols(); ++c) columns.push_back(&residuals_(0, c));
  const Index directions = partial ? size_of(basis_) - 1 : 0;
  for (Index c = 1; c <= directions; ++c) columns.push_back(basis_[c].data());
  const auto count = static_cast<double>(rows());
  const double total = count * residuals_.squaredNorm() + 1e-12;
  std::vector<double> shares(slots.size(), 0);
  const Index chunk = 16 + (Index{1} << 20U) / (rows() * (size_of(columns) + 3));
  workers_.for_chunks(size_of(slots), chunk, [&](Index begin, Index end, int /*worker*/) {
    const Indices many = layout.coordinates_of(Indices(slots.begin() + begin, slots.begin() + end));
    const Points<float> products = sample_.products(columns, many.data(), size_of(many), rows());
    const Eigen::RowVectorXf squares = products.topRows(residuals_.cols()).colwise().squaredNorm();
    const Eigen::RowVectorXf spanned = products.bottomRows(directions).colwise().squaredNorm();
    for (Index i = begin, j = 0; i < end; ++i) {
      for (const Index stop = j + layout.width(slots[i]); j < stop; ++j) {
        const double variance =
            correlations_.variance(many[j]) - (1 - kLeastNewVariance) * spanned[j] / count;
        if (variance > 1e-6) shares[i] += squares[j] / (variance * total) - 1 / count;
      }
    }
  });
  return shares;
}

double ResidualScreen::deviate(Index slot) const {
  double chi_square = 0;
  double freedom = 0;
  for (const float* values : sample_.columns_of({slot})) {
    Eigen::VectorXf own = Eigen::Map<const Eigen::VectorXf>(values, rows());
    project_out(own);
    for (Index c = 0; c < residuals_.cols(); ++c) {
      Numbers terms(rows());
      for (Index i = 0; i < rows(); ++i) terms[i] = own[i] * residuals_(i, c);
      terms = sample_.units.sums(terms);
      chi_square += std::pow(sum_of(terms), 2) / (dot(terms, terms) + 1e-6);
      ++freedom;
    }
  }
  return freedom > 0 ? normal_deviate(chi_square, freedom) : 0;
}

}  // namespace gbfrs

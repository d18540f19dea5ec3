#include "screen/residual_screen.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernels/panel.h"

namespace gbfrs {

namespace {

/// A budget of work for each basis, whose cost grows with the square of its size.
constexpr Index kLargestBasis = 128;

void project_out(const std::vector<Eigen::VectorXf>& basis, Eigen::Ref<Eigen::VectorXf> column) {
  for (const Eigen::VectorXf& direction : basis) {
    column -= direction.head(column.size()).dot(column) * direction.head(column.size());
  }
}

/// Extends an orthonormal basis, unless all that it leaves of a column of this length is rounding.
bool add_what_is_new(std::vector<Eigen::VectorXf>& basis, Eigen::VectorXf column, float length) {
  constexpr float kRounding = 1e-4F;
  project_out(basis, column);
  const float left = column.norm();
  if (!(left > kRounding * length)) return false;
  basis.emplace_back(column / left);
  return true;
}

}  // namespace

ResidualScreen::ResidualScreen(const Sample& sample, const Correlations& correlations,
                               Workers& workers)
    : sample_(sample), correlations_(correlations), workers_(workers) {
  add_direction(Eigen::VectorXf::Ones(rows()));
}

void ResidualScreen::add_direction(const Eigen::VectorXf& direction) {
  basis_.emplace_back(Eigen::VectorXf::Zero(padded(rows()))).head(rows()) = direction.normalized();
}

/// Gram-Schmidt. A basis of many directions would leave too little of the residuals.
void ResidualScreen::extend_basis(Index slot) {
  for (const float* values : sample_.columns_of({slot})) {
    if (size_of(basis_) >= std::min(kLargestBasis, rows() / 2)) break;
    Eigen::VectorXf direction = Eigen::Map<const Eigen::VectorXf>(values, rows());
    const float length = direction.norm();
    project_out(basis_, direction);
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
    project_out(basis_, residuals_.col(c).head(rows()));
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

/// The score statistic s' (T' T)⁻¹ s, where T has each unit's terms and s their sums, is the sum of
/// the squared sums of an orthonormal basis of T. Coordinates are made orthogonal first, so that
/// each one's terms can be taken alone.
double ResidualScreen::deviate(Index slot) const {
  double chi_square = 0;
  double freedom = 0;
  std::vector<Eigen::VectorXf> coordinates;
  for (const float* values : sample_.columns_of({slot})) {
    if (size_of(coordinates) == kLargestBasis) break;
    Eigen::VectorXf own = Eigen::Map<const Eigen::VectorXf>(values, rows());
    const float length = own.norm();
    project_out(basis_, own);
    if (!add_what_is_new(coordinates, std::move(own), length)) continue;
    std::vector<Eigen::VectorXf> scores;
    for (Index c = 0; c < residuals_.cols(); ++c) {
      Numbers terms(rows());
      for (Index i = 0; i < rows(); ++i) terms[i] = coordinates.back()[i] * residuals_(i, c);
      terms = sample_.units.sums(terms);
      const Eigen::VectorXf score =
          Eigen::Map<const Vector>(terms.data(), size_of(terms)).cast<float>();
      if (add_what_is_new(scores, score, score.norm()))
        chi_square += std::pow(scores.back().sum(), 2);
    }
    freedom += static_cast<double>(scores.size());
  }
  return freedom > 0 ? normal_deviate(chi_square, freedom) : 0;
}

}  // namespace gbfrs

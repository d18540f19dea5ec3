#include "predict/smooth_layer.h"

#include <algorithm>
#include <cmath>

#include "balls/k_means.h"
#include "kernels/kernels.h"
#include "math/linear.h"
#include "predict/saved_values.h"

namespace gbfrs {
namespace {

/// Budgets of work: the balls, the rows that place them, the rows that the regression is fitted to,
/// and the coordinates that get a term of their own. Among more, the bumps are nearly linear
/// anyway.
constexpr Index kMostBumps = 256;
constexpr Index kRowsToPlaceBumps = 2048;
constexpr Index kRowsToRegress = 8192;
constexpr Index kMostLinearTerms = 128;

}  // namespace

/// The sums of products of one fold's terms with each other and with the responses.
struct NormalEquations {
  void add(const NormalEquations& other, double sign) {
    for (Index k = 0; k < gram.size(); ++k) gram.data()[k] += sign * other.gram.data()[k];
    for (Index k = 0; k < cross.size(); ++k) cross.data()[k] += sign * other.cross.data()[k];
  }
  /// The squared errors of these coefficients, less a constant.
  double loss(const ColumnMatrix& coefficients) const {
    const ColumnMatrix fitted = cross_product(gram, coefficients);
    double sum = 0;
    for (Index k = 0; k < cross.size(); ++k)
      sum += coefficients.data()[k] * (fitted.data()[k] - 2 * cross.data()[k]);
    return sum;
  }

  ColumnMatrix gram;
  ColumnMatrix cross;
};

class SmoothLayer::Fit {
 public:
  Fit(SmoothLayer& layer, const FitRows& rows, Run& run)
      : layer_(layer),
        rows_(rows),
        sample_(rows.sample),
        run_(run),
        columns_(sample_.columns_of(rows.slots)),
        responses_(rows.responses.cols()),
        members_(SampleRows::kFolds) {
    for (Index i = 0; i < sample_.size(); ++i) members_[sample_.fold_of(i)].push_back(i);
  }

  void place_balls() {
    const Index width = size_of(columns_);
    layer_.coordinates_ = width;
    Points<float> points(std::min(sample_.size(), kRowsToPlaceBumps), width);
    double variance = 1e-9;
    for (Index c = 0; c < width; ++c) {
      for (Index i = 0; i < points.rows(); ++i) {
        points(i, c) = columns_[c][i];
        variance += double{points(i, c)} * points(i, c) / static_cast<double>(points.rows());
      }
    }
    layer_.decay_ = static_cast<float>(1 / variance);
    linear_penalty_ = variance;
    if (width == 0) return;
    Random random(run_.seed());
    constexpr int kRounds = 3;
    const Index wanted = std::clamp<Index>(points.rows() / rows_.least_rows_in_ball, 1, kMostBumps);
    for (const Indices& ball :
         k_means(points, first_indices(points.rows()), wanted, kRounds, random, run_.workers)) {
      if (size_of(ball) < rows_.least_rows_in_ball) continue;
      for (Index c = 0; c < width; ++c) {
        float sum = 0;
        for (const Index i : ball) sum += points(i, c);
        layer_.centers_.push_back(sum / static_cast<float>(ball.size()));
      }
    }
  }

  void sum_products() {
    const Index terms = layer_.terms();
    const Index fitted = sample_.rows_worth(kRowsToRegress);
    // Centred terms keep the sums' rounding errors small.
    means_.assign(terms, 0);
    for_chunks_of(first_indices(std::min(sample_.size(), kPredictedRows)),
                  [&](const Index* /*rows*/, Index count, float* values) {
                    for (Index j = 1; j < terms; ++j) {
                      for (Index i = 0; i < count; ++i)
                        means_[j] += values[j * kPredictedRows + i] / static_cast<float>(count);
                    }
                  });
    all_ = {ColumnMatrix::Zero(terms, terms), ColumnMatrix::Zero(terms, responses_)};
    of_fold_.assign(members_.size(), all_);
    run_.workers.for_each(size_of(members_), [&](Index fold, int worker) {
      // An equal share of each fold, whose rows are in random order.
      Indices used = members_[fold];
      used.resize((size_of(used) * fitted + sample_.size() - 1) / sample_.size());
      for_chunks_of(used, [&](const Index* rows, Index count, float* values) {
        add_products(rows, count, values, of_fold_[fold]);
        run_.workers.checkpoint(worker);
      });
    });
    for (const NormalEquations& part : of_fold_) all_.add(part, 1);
  }

  /// Lowers the penalty for as long as the folds gain.
  void solve(Points<float>& out_of_fold) {
    const ColumnMatrix norm = kernel_norm();
    std::vector<ColumnMatrix> best;
    double least = HUGE_VAL;
    double chosen = 0;
    for (const double penalty : {8.0, 2.0, 0.5, 0.125, 0.03, 0.008, 0.002}) {
      std::vector<ColumnMatrix> tried(of_fold_.size());
      Numbers losses(tried.size());
      run_.workers.for_each(size_of(tried), [&](Index fold, int /*worker*/) {
        NormalEquations others = all_;
        others.add(of_fold_[fold], -1);
        tried[fold] = factored(others.gram, norm, penalty).solve(others.cross);
        losses[fold] = of_fold_[fold].loss(tried[fold]);
      });
      if (!best.empty() && !(sum_of(losses) < least)) break;
      least = sum_of(losses);
      best = std::move(tried);
      chosen = penalty;
    }
    const Cholesky solver = factored(all_.gram, norm, chosen);
    layer_.coefficients_ = uncentered(solver.solve(all_.cross));
    constexpr Index kFewRows = 4096;
    const bool by_rows = sample_.units.are_rows() && sample_.size() <= kFewRows;
    run_.workers.for_each(size_of(members_), [&](Index fold, int worker) {
      const std::vector<float> coefficients =
          by_rows ? layer_.coefficients_ : uncentered(best[fold]);
      for_chunks_of(members_[fold], [&](const Index* rows, Index count, float* values) {
        for (Index r = 0; r < responses_; ++r) {
          float sums[kPredictedRows] = {};
          kernels().cells.add_combination(values, &coefficients[r * layer_.terms()], layer_.terms(),
                                          kPredictedRows, sums);
          for (Index i = 0; i < count; ++i) out_of_fold(rows[i], r) = sums[i];
        }
        if (by_rows) leave_rows_out(solver, rows, count, values, out_of_fold);
        run_.workers.checkpoint(worker);
      });
    });
  }

 private:
  /// Calls use(rows, count, their terms), with room for the responses after the terms.
  void for_chunks_of(const Indices& rows,
                     const std::function<void(const Index*, Index, float*)>& use) const {
    AlignedVector<float> coordinates(columns_.size() * kPredictedRows);
    AlignedVector<float> values((layer_.terms() + responses_) * kPredictedRows);
    for (Index first = 0; first < size_of(rows); first += kPredictedRows) {
      const Index count = std::min(kPredictedRows, size_of(rows) - first);
      for (Index c = 0; c < size_of(columns_); ++c) {
        for (Index i = 0; i < count; ++i)
          coordinates[c * kPredictedRows + i] = columns_[c][rows[first + i]];
      }
      layer_.write_terms(coordinates.data(), values.data());
      use(&rows[first], count, values.data());
    }
  }

  void add_products(const Index* rows, Index count, float* values, NormalEquations& sums) const {
    const Index terms = layer_.terms();
    float roots[kPredictedRows] = {};
    for (Index i = 0; i < count; ++i) {
      roots[i] = static_cast<float>(std::sqrt(rows_.weights[rows[i]]));
      for (Index r = 0; r < responses_; ++r)
        values[(terms + r) * kPredictedRows + i] = rows_.responses(rows[i], r);
    }
    std::vector<const float*> columns;
    for (Index j = 0; j < terms + responses_; ++j) {
      float* const column = values + j * kPredictedRows;
      const float mean = j < terms ? means_[j] : 0;
      for (Index i = 0; i < kPredictedRows; ++i) column[i] = (column[i] - mean) * roots[i];
      columns.push_back(column);
    }
    constexpr Index kTile = 24;  // so that the half below the diagonal is mostly left out
    std::vector<float> products(kTile * columns.size());
    for (Index first = 0; first < terms; first += kTile) {
      const Index left = std::min(kTile, terms - first);
      const Index right = size_of(columns) - first;
      kernels().columns.cross_products(&columns[first], left, &columns[first], right, 0,
                                       padded(count), products.data());
      for (Index a = 0; a < left; ++a) {
        const float* row = &products[a * right] - first;
        for (Index b = first + a; b < terms; ++b)
          sums.gram(first + a, b) = sums.gram(b, first + a) += row[b];
        for (Index r = 0; r < responses_; ++r) sums.cross(first + a, r) += row[terms + r];
      }
    }
  }

  /// The penalty on the coefficients: the fit's norm under the kernel. The constant goes free.
  ColumnMatrix kernel_norm() const {
    const Index balls = layer_.balls();
    const Index width = layer_.coordinates();
    ColumnMatrix norm = ColumnMatrix::Zero(layer_.terms(), layer_.terms());
    Panel<float> panel(balls, width);
    for (Index j = 0; j < balls; ++j) panel.set(j, &layer_.centers_[j * width]);
    AlignedVector<float> bumps(balls * padded(balls));
    kernels().floats.squared_distances(layer_.centers_.data(), balls, panel.block(0),
                                       panel.blocks(), width, bumps.data());
    kernels().cells.laplace_bumps(bumps.data(), size_of(bumps), layer_.decay_);
    for (Index k = 0; k < balls * balls; ++k)
      norm(1 + k / balls, 1 + k % balls) = bumps[k / balls * padded(balls) + k % balls];
    for (Index j = 1 + balls; j < norm.rows(); ++j) norm(j, j) = linear_penalty_;
    return norm;
  }

  static Cholesky factored(ColumnMatrix gram, const ColumnMatrix& norm, double penalty) {
    const double jitter = 1e-3 + 1e-6 * gram(0, 0);  // for the rounding of single precision
    for (Index k = 0; k < norm.size(); ++k) gram.data()[k] += penalty * norm.data()[k];
    for (Index j = 0; j < norm.rows(); ++j) gram(j, j) += jitter;
    return Cholesky(gram);
  }

  /// Without a row, its fit would be (fit - h * response) / (1 - h), where h is its leverage.
  void leave_rows_out(const Cholesky& solver, const Index* rows, Index count, const float* values,
                      Points<float>& fits) const {
    ColumnMatrix terms(layer_.terms(), count);
    for (Index j = 0; j < terms.rows(); ++j) {
      for (Index i = 0; i < count; ++i) terms(j, i) = values[j * kPredictedRows + i] - means_[j];
    }
    terms = solver.whiten(std::move(terms));
    for (Index i = 0; i < count; ++i) {
      double leverage = 0;
      for (Index j = 0; j < terms.rows(); ++j)
        leverage += rows_.weights[rows[i]] * terms(j, i) * terms(j, i);
      const auto h = static_cast<float>(std::min(leverage, 0.999));
      for (Index r = 0; r < responses_; ++r)
        fits(rows[i], r) = (fits(rows[i], r) - h * rows_.responses(rows[i], r)) / (1 - h);
    }
  }

  std::vector<float> uncentered(ColumnMatrix coefficients) const {
    for (Index r = 0; r < responses_; ++r) {
      for (Index j = 1; j < coefficients.rows(); ++j)
        coefficients(0, r) -= means_[j] * coefficients(j, r);
    }
    return {coefficients.data(), coefficients.data() + coefficients.size()};
  }

  SmoothLayer& layer_;
  const FitRows& rows_;
  const Sample& sample_;
  Run& run_;
  std::vector<const float*> columns_;
  Index responses_;
  double linear_penalty_ = 1;
  std::vector<Indices> members_;  // of each fold
  std::vector<float> means_;      // of each term
  NormalEquations all_;
  std::vector<NormalEquations> of_fold_;
};

SmoothLayer::SmoothLayer(const FitRows& rows, Points<float>& out_of_fold, Run& run) {
  Fit fit(*this, rows, run);
  fit.place_balls();

  fit.sum_products();
  out_of_fold.resize(rows.responses.rows(), rows.responses.cols());
  fit.solve(out_of_fold);
}

Index SmoothLayer::terms() const {
  return 1 + balls() + (coordinates() <= kMostLinearTerms ? coordinates() : 0);
}

void SmoothLayer::write_terms(const float* coordinates, float* out) const {
  Panel<float> panel(kPredictedRows, coordinates_);
  for (Index c = 0; c < coordinates_; ++c) {
    const float* const column = coordinates + c * kPredictedRows;
    for (Index i = 0; i < kPredictedRows; i += kBlock)
      std::copy_n(column + i, kBlock, &panel(i, c));
  }
  float* const bumps = std::fill_n(out, kPredictedRows, 1.0F);
  kernels().floats.squared_distances(centers_.data(), balls(), panel.block(0), panel.blocks(),
                                     coordinates_, bumps);
  kernels().cells.laplace_bumps(bumps, balls() * kPredictedRows, decay_);
  std::copy_n(coordinates, (terms() - 1 - balls()) * kPredictedRows,
              bumps + balls() * kPredictedRows);
}

void SmoothLayer::add_predictions(const float* coordinates, Index responses, float* out) const {
  FloatColumns values(kPredictedRows * terms(), 1);
  write_terms(coordinates, values.open(0));
  for (Index r = 0; r < responses; ++r)
    kernels().cells.add_combination(values[0], &coefficients_[r * terms()], terms(), kPredictedRows,
                                    out + r * kPredictedRows);
}

void SmoothLayer::transfer(Archive& archive, Index responses) {
  archive(coordinates_, centers_, decay_, coefficients_);
  archive.require(coordinates_ >= 0);
  archive.require(size_of(centers_) == balls() * coordinates() &&
                  size_of(coefficients_) == responses * terms());
  archive.require(all_finite(centers_) && all_finite(coefficients_) && decay_ >= 0 &&
                  all_finite({decay_}));
}

}  // namespace gbfrs

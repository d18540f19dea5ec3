#include "model/corrections.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "model/cell_table.h"

namespace gbfrs {

namespace {

/// Each new feature is followed by so many covers, and each of those by so many corrections.
constexpr Index kCoversInStep = 2;
constexpr Index kCorrectionsInCover = 3;

}  // namespace

Corrections::Corrections(const Sample& sample, Index rows, Run& run)
    : sample_(sample),
      workers_(run.workers),
      seed_(run.seed()),
      fitted_(std::min(rows, sample.first_held_out())),
      cover_(rows) {
  const Numbers weights(sample.weights.begin(), sample.weights.begin() + rows);
  const double mean = sum_of(weights) / static_cast<double>(weights.size());
  for (const double weight : weights) weights_.push_back(static_cast<float>(weight / mean));
  clear();
}

void Corrections::clear() {
  residuals_ = sample_.target->model_responses(rows());
  center(residuals_);
  votes_.setZero(rows(), residuals_.cols());
  total_ = product(residuals_, residuals_, 0, rows());
  held_out_total_ = product(residuals_, residuals_, fitted_, rows());
  r_squared_ = 0;
  chosen_.clear();
  axes_.clear();
  cover_ = Cover(rows());
  settled_ = gains_are_current_ = false;
}

double Corrections::product(const ResidualMatrix& a, const ResidualMatrix& b, Index begin,
                            Index end) const {
  return for_width(a.cols(), [&](auto width) {
    double sum = 0;
    for (Index i = begin; i < end; ++i) {
      float own = 0;
      for (Index k = i * width; k < (i + 1) * width; ++k) own += a.data()[k] * b.data()[k];
      sum += weights_[i] * own;
    }
    return sum;
  });
}

void Corrections::center(ResidualMatrix& values) const {
  for (Index c = 0; c < values.cols(); ++c) {
    double sum = 0;
    for (Index i = 0; i < rows(); ++i) sum += weights_[i] * values(i, c);
    const auto mean = static_cast<float>(sum / static_cast<double>(rows()));
    for (Index i = 0; i < rows(); ++i) values(i, c) -= mean;
  }
}

void Corrections::measure_r_squared() {
  r_squared_ = held_out_total_ > 0
                   ? 1 - product(residuals_, residuals_, fitted_, rows()) / held_out_total_
                   : 0;
}

/// The vote leaves each row out, so every row may fit its two coefficients.
void Corrections::follow(ResidualMatrix vote) {
  center(vote);
  const auto over_all = [this](const ResidualMatrix& a, const ResidualMatrix& b) {
    return product(a, b, 0, rows());
  };
  const double ridge = 1e-6 * total_ + 1e-30;  // the votes may be equal, or constant
  const double own = over_all(vote, vote) + ridge;
  const double earlier = over_all(votes_, votes_) + ridge;
  const double shared = over_all(vote, votes_);
  const double by_own = over_all(vote, residuals_);
  const double by_earlier = over_all(votes_, residuals_);
  const double determinant = own * earlier - shared * shared;
  if (!(determinant > 0)) return;
  const auto of_own = static_cast<float>((by_own * earlier - by_earlier * shared) / determinant);
  const auto of_earlier = static_cast<float>((by_earlier * own - by_own * shared) / determinant);
  for (Index k = 0; k < vote.size(); ++k) {
    const float step = of_own * vote.data()[k] + of_earlier * votes_.data()[k];
    votes_.data()[k] += step;
    residuals_.data()[k] -= step;
  }
  gains_are_current_ = false;
}

void Corrections::bin(const Indices& slots) {
  Indices missing;
  for (const Index slot : slots) {
    if (columns_.count(slot) == 0) missing.push_back(slot);
  }
  std::vector<std::optional<BinnedColumn>> made(missing.size());
  workers_.for_each(size_of(missing),
                    [&](Index i, int /*worker*/) { made[i].emplace(sample_, missing[i]); });
  for (Index i = 0; i < size_of(missing); ++i) columns_.emplace(missing[i], std::move(*made[i]));
}

Axis Corrections::axis_of(Index slot, double stretch) const {
  const BinnedColumn& column = columns_.at(slot);
  return {&column, column.codes.data(), static_cast<float>(stretch)};
}

Cover Corrections::random_cover(Random& random) const {
  return {random_axes(axes_, random), rows(), random, workers_};
}

const Cover& Corrections::cover_of_partners(const Indices& partners) {
  if (const auto known = covers_of_partners_.find(partners); known != covers_of_partners_.end())
    return known->second;
  bin(partners);
  std::vector<Axis> axes;
  for (const Index partner : partners) axes.push_back(axis_of(partner, 1));
  Random random(seed_);
  return covers_of_partners_.try_emplace(partners, axes, rows(), random, workers_).first->second;
}

const CellGains& Corrections::cell_gains() {
  if (!std::exchange(gains_are_current_, true))
    cell_gains_.set(residuals_, weights_, sample_.constants);
  return cell_gains_;
}

bool Corrections::try_correction(const Cover& cover, const BinnedColumn& column, const Cut& cut) {
  const CellTable table(cover, column, cut, residuals_, weights_, fitted_, sample_.constants);
  if (!(table.change_of_loss(residuals_, weights_, fitted_) < 0)) return false;
  table.subtract_from(residuals_);
  gains_are_current_ = false;
  return true;
}

/// Tries those of the slots that gain most in this cover, and returns whether any was kept.
bool Corrections::correct(const Cover& cover, const Indices& slots) {
  const CellGains& gains = cell_gains();
  std::vector<Cut> cuts(slots.size());
  workers_.for_each(size_of(slots), [&](Index i, int /*worker*/) {
    cuts[i] = gains.best(cover, columns_.at(slots[i]), fitted_);
  });
  Numbers losses;
  for (const Cut& cut : cuts) losses.push_back(-cut.gain);
  Indices order = rising_places(losses);
  order.resize(std::min<Index>(size_of(order), kCorrectionsInCover));
  bool kept = false;
  for (const Index i : order) kept = try_correction(cover, columns_.at(slots[i]), cuts[i]) || kept;
  return kept;
}

void Corrections::add(Index slot, const Indices& partners) {
  bin({slot});
  chosen_.push_back(slot);
  Random random(seed_, ~chosen_.size());
  const double before = r_squared_;
  bool useful = !partners.empty() && correct(cover_of_partners(partners), {slot});
  // The cut is chosen once, and applied for as long as it gains.
  const Cut cut = cell_gains().best(cover_, columns_.at(slot), fitted_);
  for (Index turn = 0; turn < kCorrectionsInCover && try_correction(cover_, columns_.at(slot), cut);
       ++turn)
    useful = true;
  measure_r_squared();
  // A distance goes with the root of a share of variance. Another root keeps weak features in play.
  const double gain = std::max(r_squared_ - before, 1 / static_cast<double>(rows()));
  axes_.push_back(axis_of(slot, std::sqrt(std::sqrt(gain))));
  if (!useful && settled_ && axes_.size() > 1) return;

  for (Index round = 0; round < kCoversInStep; ++round) {
    cover_ = random_cover(random);
    settled_ = !correct(cover_, chosen_);
  }

  measure_r_squared();
}

Cut Corrections::as_share(Cut cut) const {
  cut.gain = total_ > 0 ? cut.gain / total_ : 0;
  return cut;
}

std::vector<Cut> Corrections::cuts(const Indices& slots) {
  bin(slots);
  const CellGains& gains = cell_gains();
  std::vector<Cut> best(slots.size());
  workers_.for_each(size_of(slots), [&](Index i, int /*worker*/) {
    best[i] = as_share(gains.best(cover_, columns_.at(slots[i]), rows()));
  });
  return best;
}

Cut Corrections::cut_of(Index slot, const Indices& partners) {
  if (partners.empty()) return cuts({slot}).front();
  bin({slot});
  const Cover& cover = cover_of_partners(partners);
  return as_share(cell_gains().best(cover, columns_.at(slot), rows()));
}

}  // namespace gbfrs

#include <algorithm>

#include "math/rows_at.h"
#include "model/stratum_balls.h"
#include "select/robust/robust.h"
#include "select/suspects.h"

namespace gbfrs {
namespace {

/// The positions of the rows that the regressions are fitted to. The strata take turns, so that a
/// rare one is not missed.
Indices rows_to_fit(const Sample& sample) {
  constexpr Index kMostFitted = 4096;
  Indices seen(sample.strata, 0);
  Indices turns;
  for (const Code label : sample.labels) turns.push_back(seen[label]++);
  Indices rows = first_indices(sample.size());
  std::stable_sort(rows.begin(), rows.end(), [&](Index a, Index b) { return turns[a] < turns[b]; });
  rows.resize(std::min(sample.size(), kMostFitted));
  return rows;
}

/// The shares that a perfect vote would give these rows: all to the row's stratum. A number shares
/// them with the next stratum in such a way that their mean score is its own, even beyond the mean
/// of the last. So the regressions resolve numbers more finely than the strata do.
ColumnMatrix perfect_shares(const Sample& sample, const Indices& rows) {
  const bool number = sample.summary.sample.table->target == TargetKind::number;
  const float* means = sample.target->stratum_means.data();
  ColumnMatrix shares = ColumnMatrix::Zero(size_of(rows), sample.strata);
  for (Index i = 0; i < shares.rows(); ++i) {
    const Code own = sample.labels[rows[i]];
    shares(i, own) = 1;
    if (!number || sample.strata < 2) continue;
    const Code next = own == 0 ? 1 : own - 1;
    shares(i, next) = (sample.responses.value[rows[i]] - means[own]) / (means[next] - means[own]);
    shares(i, own) -= shares(i, next);
  }
  return shares;
}

/// How many rows of the whole table each of these stands for.
Vector expansions(const Sample& sample, const Indices& rows) {
  Vector counts = Vector::Zero(sample.strata);
  for (const Index i : rows) ++counts[sample.labels[i]];
  Vector each(size_of(rows));
  for (Index i = 0; i < each.size(); ++i) {
    const Code label = sample.labels[rows[i]];
    each[i] = static_cast<double>(sample.summary.labels[label].rows) / counts[label];
  }
  return each;
}

}  // namespace

LabelScorer::LabelScorer(Summary narrowed, Run& run)
    : summary_(std::move(narrowed)),
      evidence_(summary_, {}, run),
      balls_(stratum_balls(evidence_, run)),
      chosen_(robust_search(evidence_, balls_, {}, {}, run).slots),
      ball_trust_(evidence_.sample.target->trust_at_first()) {
  constexpr int kTrustRounds = 2;
  const Sample& sample = evidence_.sample;
  for (int round = 0; round <= kTrustRounds; ++round) {
    if (round > 0) ball_trust_ = sample.target->trust(sample.target->outcome_of(shares_));
    shares_ = BallVote(sample, balls_, ball_trust_, run.workers).shares(chosen_, sample.size());
  }
  const Indices fitted = rows_to_fit(sample);
  add_regression(chosen_, fitted, run.workers);
  add_regression(evidence_.ranking, fitted, run.workers);
  shares_ /= static_cast<float>(1 + regressions_.size());

  if (sample.target->scored()) {
    trust_ = sample.target->trust(sample.target->outcome_of(shares_));
  } else {
    std::vector<Code> labels;
    for (const Index i : fitted) labels.push_back(sample.labels[i]);
    noise_.emplace(rows_at(shares_, fitted), labels, expansions(sample, fitted));
  }
  for (Index i = 0; i < sample.size(); ++i) {
    position_of_row_.emplace(summary_.row_numbers[summary_.order[i]], i);
  }
}

void LabelScorer::add_regression(const Indices& slots, const Indices& fitted, Workers& workers) {
  const Sample& sample = evidence_.sample;
  const std::vector<const float*> columns = sample.columns_of(slots);
  FloatColumnMatrix points(size_of(fitted), size_of(columns));
  for (Index c = 0; c < points.cols(); ++c) {
    points.col(c) = rows_at(Eigen::Map<const Eigen::VectorXf>(columns[c], sample.size()), fitted);
  }
  // Wrong classes are a small error to least squares, but a wrong number may be a large one.
  Vector weights(size_of(fitted));
  for (Index i = 0; i < weights.size(); ++i) {
    const double trust = ball_trust_.rows[fitted[i]];
    weights[i] = sample.summary.sample.weight(sample.summary.order[fitted[i]]) *
                 (sample.target->scored() ? trust : 1);
  }
  KernelRidge model(points, perfect_shares(sample, fitted), weights / weights.mean(), workers);
  VoteShares shares = model.predict(columns, sample.size(), workers);
  for (Index i = 0; i < size_of(fitted); ++i) shares.row(fitted[i]) = model.left_out().row(i);
  shares_ += shares;
  regressions_.push_back({slots, std::move(model)});
}

VoteShares LabelScorer::shares_of_others(const Table& table, const Indices& rows,
                                         const BallVote& vote, Workers& workers) const {
  const Sample& sample = evidence_.sample;
  const Layout& layout = sample.layout;
  FloatColumns values(size_of(rows), layout.coordinates());
  workers.for_each(layout.slots(), [&](Index slot, int /*worker*/) {
    Vector cells(size_of(rows));
    table.columns[layout.features[slot]].cells.gather(rows.data(), size_of(rows), cells.data());
    sample.standardize(slot, cells.data(), size_of(rows), values, layout.first(slot));
  });
  const auto columns_of = [&](const Indices& slots) {
    std::vector<const float*> columns;
    for (const Index c : layout.coordinates_of(slots)) columns.push_back(values[c]);
    return columns;
  };
  VoteShares shares = vote.shares_of_others(chosen_, columns_of(chosen_), size_of(rows));
  for (const Regression& regression : regressions_) {
    shares += regression.model.predict(columns_of(regression.slots), size_of(rows), workers);
  }
  return shares / static_cast<float>(1 + regressions_.size());
}

void LabelScorer::judge(const Table& table, Index row, const float* voted,
                        Suspects& suspects) const {
  const Target& target = *evidence_.sample.target;
  Eigen::ArrayXf shares = Eigen::Map<const Eigen::ArrayXf>(voted, target.strata);
  if (noise_) shares = noise_->true_class(shares, table.labels[row]);
  // A regression may give a share below 0, and a hazard cannot be.
  if (table.target == TargetKind::survival) shares = shares.max(0);
  const double value = target.scored() ? table.values[row] : 0;
  const Verdict verdict = target.judge(shares.data(), table.labels[row], value, trust_);
  suspects.scores[row] = verdict.suspicion;
  suspects.suggested[row] = verdict.label;
  if (target.scored()) suspects.suggested_values[row] = verdict.value;
}

Suspects LabelScorer::score(const Table& rows, Index first_row, Run& run) const {
  const Sample& sample = evidence_.sample;
  const BallVote vote(sample, balls_, ball_trust_, run.workers);
  Suspects suspects{std::vector<double>(rows.rows, kMissing), rows.labels,
                    std::vector<Code>(rows.rows, -1), rows.lines, rows.classes};
  suspects.target = rows.target;
  suspects.values = rows.values;
  suspects.suggested_values.resize(rows.values.size(), kMissing);
  constexpr Index kCellsAtATime = Index{1} << 20U;
  const Index step =
      std::max<Index>(1024, kCellsAtATime / (sample.layout.coordinates() + sample.strata));
  for (Index begin = 0; begin < rows.rows; begin += step) {
    Indices others;
    for (Index row = begin; row < std::min(rows.rows, begin + step); ++row) {
      if (rows.labels[row] < 0) continue;
      const auto sampled = position_of_row_.find(first_row < 0 ? -1 : first_row + row);
      if (sampled == position_of_row_.end()) {
        others.push_back(row);
      } else {
        judge(rows, row, &shares_(sampled->second, 0), suspects);
      }
    }
    if (others.empty()) continue;
    const VoteShares shares = shares_of_others(rows, others, vote, run.workers);
    for (Index i = 0; i < size_of(others); ++i) judge(rows, others[i], &shares(i, 0), suspects);
    run.progress.advance(static_cast<double>(begin) / static_cast<double>(rows.rows));
  }
  if (!sample.target->finds_wrong_labels()) return suspects;
  suspects.wrong_labels = 0;
  for (Index row = 0; row < rows.rows; ++row) {
    if (rows.labels[row] < 0) continue;
    const double chance = noise_ ? suspects.scores[row] : trust_.wrong_share;
    suspects.wrong_labels += chance * static_cast<double>(rows.count(row));
  }
  return suspects;
}

}  // namespace gbfrs

#include "balls/suspects.h"

#include "balls/stratum_balls.h"

namespace gbfrs {

LabelScorer::LabelScorer(Summary narrowed, Run& run)
    : summary_(std::move(narrowed)),
      evidence_(summary_, {}, run),
      balls_(stratum_balls(evidence_, run)),
      trust_(evidence_.sample.target->trust_at_first()) {
  constexpr int kTrustRounds = 2;
  const Sample& sample = evidence_.sample;
  for (int round = 0; round <= kTrustRounds; ++round) {
    if (round > 0) trust_ = sample.target->trust(shares_);
    shares_ =
        BallVote(sample, balls_, trust_, run.workers).shares(evidence_.ranking, sample.size());
  }
  for (Index i = 0; i < sample.size(); ++i) {
    position_of_row_.emplace(summary_.row_numbers[summary_.order[i]], i);
  }
}

VoteShares LabelScorer::shares_of_others(const Table& table, const Indices& rows,
                                         const BallVote& vote, Workers& workers) const {
  const Sample& sample = evidence_.sample;
  FloatColumns values(size_of(rows), sample.layout.coordinates());
  workers.for_each(sample.layout.slots(), [&](Index slot, int /*worker*/) {
    std::vector<double> cells(rows.size());
    table.columns[sample.layout.features[slot]].cells.gather(rows.data(), size_of(rows),
                                                             cells.data());
    sample.standardize(slot, cells.data(), size_of(rows), values, sample.layout.first(slot));
  });
  std::vector<const float*> columns;
  for (const Index c : sample.layout.coordinates_of(evidence_.ranking))
    columns.push_back(values[c]);
  return vote.shares_of_others(evidence_.ranking, columns, size_of(rows));
}

Suspects LabelScorer::score(const Table& rows, Index first_row, Run& run) const {
  constexpr Index kRowsAtATime = 32768;
  const Target& target = *evidence_.sample.target;
  const BallVote vote(evidence_.sample, balls_, trust_, run.workers);
  Suspects suspects{std::vector<double>(rows.rows, kMissing), rows.labels,
                    std::vector<Code>(rows.rows, -1), rows.lines, rows.classes};
  suspects.target = rows.target;
  suspects.values = rows.values;
  suspects.suggested_values.resize(rows.values.size(), kMissing);
  suspects.wrong_labels = 0;
  const auto record = [&](Index row, const float* shares) {
    const double value = target.scored() ? rows.values[row] : 0;
    const Verdict verdict = target.judge(shares, rows.labels[row], value, trust_);
    suspects.scores[row] = verdict.suspicion;
    suspects.suggested[row] = verdict.label;
    if (target.scored()) suspects.suggested_values[row] = verdict.value;
    suspects.wrong_labels += trust_.wrong_share;
  };
  for (Index begin = 0; begin < rows.rows; begin += kRowsAtATime) {
    Indices others;
    for (Index row = begin; row < std::min(rows.rows, begin + kRowsAtATime); ++row) {
      if (rows.labels[row] < 0) continue;
      const auto sampled = position_of_row_.find(first_row < 0 ? -1 : first_row + row);
      if (sampled == position_of_row_.end()) {
        others.push_back(row);
      } else {
        record(row, &shares_(sampled->second, 0));
      }
    }
    if (others.empty()) continue;
    const VoteShares shares = shares_of_others(rows, others, vote, run.workers);
    for (Index i = 0; i < size_of(others); ++i) record(others[i], &shares(i, 0));
    run.progress.advance(static_cast<double>(begin) / static_cast<double>(rows.rows));
  }
  if (!target.finds_wrong_labels()) suspects.wrong_labels = kMissing;
  return suspects;
}

}  // namespace gbfrs

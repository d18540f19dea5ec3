#include "screen/level_scores.h"

#include <algorithm>

#include "base/key_numbers.h"
#include "base/random.h"

namespace gbfrs {

LevelScores::LevelScores(const SampleRows& rows, const double* cells, Index levels)
    : rows_(rows),
      cells_(cells),
      sums_(levels + 1),
      weights_(levels + 1, rows.constants.shrinkage) {
  const Responses& responses = rows.responses;
  // A class starts from a score that depends on its first row, and not on its code.
  Numbers scores(responses.columns);
  Numbers totals(responses.columns);
  for (Index i = rows.size() - 1; i >= 0; --i) {
    weights_[level_of(i)] += rows.weights[i];
    totals[responses.column[i]] += rows.weights[i];
    scores[responses.column[i]] = static_cast<double>(i);
  }
  for (double& score : scores) score = Random(static_cast<std::uint64_t>(score)).uniform();

  // The rounds need only the weight of each class in each level.
  constexpr int kRounds = 4;
  KeyNumbers pairs;
  Numbers shared;
  const Index classes = responses.columns;
  for (Index i = 0; i < rows.size() && classes > 2; ++i) {
    const Code pair = pairs.add(level_of(i) * classes + responses.column[i]);
    shared.resize(pairs.size());
    shared[pair] += rows.weights[i];
  }
  for (int round = 0; round < kRounds && classes > 2; ++round) {
    scores = centered(std::move(scores), totals);
    Numbers of_levels(sums_.size());
    for (Index k = 0; k < pairs.size(); ++k)
      of_levels[pairs.keys()[k] / classes] += shared[k] * scores[pairs.keys()[k] % classes];
    std::fill(scores.begin(), scores.end(), 0);
    for (Index k = 0; k < pairs.size(); ++k) {
      const Index level = pairs.keys()[k] / classes;
      scores[pairs.keys()[k] % classes] +=
          shared[k] * of_levels[level] / weights_[level] / totals[pairs.keys()[k] % classes];
    }
  }
  average(scores);
  if (rows.units.are_rows()) return;
  fold_sums_ = fold_weights_ = Numbers(sums_.size() * SampleRows::kFolds);
  for (Index i = 0; i < rows.size(); ++i) {
    const Index cell = level_of(i) * SampleRows::kFolds + rows.fold_of(i);
    fold_sums_[cell] += rows.weights[i] * responses_[i];
    fold_weights_[cell] += rows.weights[i];
  }
}

void LevelScores::average(const Numbers& column_scores) {
  responses_.resize(rows_.size());
  for (Index i = 0; i < rows_.size(); ++i)
    responses_[i] = column_scores[rows_.responses.column[i]] * rows_.responses.value[i];
  responses_ = centered(std::move(responses_), rows_.weights);
  std::fill(sums_.begin(), sums_.end(), 0);
  for (Index i = 0; i < rows_.size(); ++i) sums_[level_of(i)] += rows_.weights[i] * responses_[i];
}

}  // namespace gbfrs

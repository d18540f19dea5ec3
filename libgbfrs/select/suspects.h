// Suspect labels. Two predictors say what each row's target should be without having seen it: one
// on a few chosen features, and a smooth one on all that the scorer was given. The target then
// judges the label by their mean. docs/suspects.md has more.
#pragma once

#include <vector>

#include "base/key_numbers.h"
#include "predict/predictor.h"
#include "screen/evidence.h"

namespace gbfrs {

class LabelScorer {
 public:
  /// Scores on the columns of a summary from summary_to_score_on.
  LabelScorer(Summary summary, Run& run);
  LabelScorer(const LabelScorer&) = delete;
  LabelScorer& operator=(const LabelScorer&) = delete;
  ~LabelScorer() = default;

  const Summary& summary() const { return summary_; }

  /// `columns` are the cells of `rows` in the columns and levels of the summary's table, whose
  /// classes are the first of those of `rows`. A row's score follows from its cells and its target
  /// alone. For any thread.
  Suspects score(const Table& rows, const std::vector<Column>& columns, Run& run) const;

 private:
  Points<float> fit_predictors(const Indices& chosen, const Numbers& weights, Run& run);
  void remember_rows(const Points<float>& out_of_fold);

  Summary summary_;
  Evidence evidence_;
  std::vector<Predictor> predictors_;
  std::unique_ptr<const LabelJudge> judge_;
  // The predictors have seen the sample's rows, so those keep what was predicted without them.
  KeyNumbers seen_;            // their hashes
  Points<float> of_the_seen_;  // hashes x responses
};

/// A summary of the selection's features and covariates and of the next most relevant columns.
Summary summary_to_score_on(const Summary& summary, const Selection& selection);

/// Scores each label on those, which are matched by name.
Suspects find_suspects(const Table& table, const Selection& selection, Run& run);

}  // namespace gbfrs

#include "evaluate/judges.h"

#include <algorithm>

#include "evaluate/nearest_neighbors.h"
#include "predict/matching.h"
#include "predict/predictor.h"

namespace gbfrs {
namespace {

/// Beside another judge, the model is fitted for `auc` only where that is not the larger work.
constexpr Index kMostClassesForAuc = 256;

/// Test rows x outputs.
Numbers predict_by_model(const Fold& fold, Indices features, Run& run) {
  const OtherOptions plain(run, options_for_fitting(run.options));
  RowSet training = fold.training;
  std::sort(features.begin(), features.end());
  training.features = std::move(features);
  const Summary summary = summarize(training, run);
  const Sample sample(summary, run);
  Points<float> out_of_fold;
  const Predictor predictor(Predictor::rows_of(sample, first_indices(sample.layout.slots())), true,
                            out_of_fold, run);
  const Index outputs = predictor.link().outputs();
  const Indices rows = fold.test.rows.indices();
  Numbers predicted(rows.size() * outputs);
  run.workers.for_chunks(
      size_of(rows), kPredictedRows, [&](Index begin, Index end, int /*worker*/) {
        const Points<float> responses =
            predictor.responses(fold.test.table->columns, &rows[begin], end - begin);
        for (Index i = begin; i < end; ++i)
          predictor.link().apply(&responses(i - begin, 0), &predicted[i * outputs]);
      });
  return predicted;
}

Numbers likeliest_classes(const Numbers& probabilities, Index classes) {
  Numbers likeliest;
  for (auto row = probabilities.begin(); row != probabilities.end(); row += classes)
    likeliest.push_back(static_cast<double>(std::max_element(row, row + classes) - row));
  return likeliest;
}

double guess_of(const RowSet& training) {
  Numbers weights(training.classes());
  Spread values;
  for (Index i = 0; i < training.size(); ++i) {
    weights[training.labels[i]] += training.weight(i);
    if (!training.values.empty()) values.add(training.values[i], training.weight(i));
  }
  return training.values.empty() ? likeliest_classes(weights, training.classes()).front()
                                 : values.mean();
}

Judgement judge_outcome(const Fold& fold, const Indices& features, Run& run) {
  RowSet test = fold.test;
  if (fold.training.size() == 0) test = test.subset({});
  if (test.size() == 0) return {{test, {}}, {test, {}}};
  const bool classes = test.table->target == TargetKind::classes;
  const bool by_model = run.options.judge == Judge::model;
  Numbers of_model;
  if (by_model || (classes && test.classes() <= kMostClassesForAuc))
    of_model = predict_by_model(fold, features, run);
  Judgement judgement{{test, !by_model ? predict_by_neighbors(fold, features, run)
                             : classes ? likeliest_classes(of_model, test.classes())
                                       : of_model},
                      {test, Numbers(test.size(), guess_of(fold.training))}};
  if (classes && !of_model.empty()) judgement.judged.add_probabilities(test, of_model);
  // Or a series that wanders would earn R-squared by each fold's merely staying where it was.
  if (run.options.ordered) {
    judgement.judged.keep_own_mean();
    judgement.guessed.keep_own_mean();
  }
  return judgement;
}

}  // namespace

std::vector<Judgement> judge_fold(const Fold& fold, const Indices& features, Run& run) {
  const Index outcomes = size_of(fold.training.table->outcomes);
  if (outcomes == 0) return {judge_outcome(fold, features, run)};
  std::vector<Judgement> all;
  for (Index k = 0; k < outcomes; ++k) {
    Table single;
    all.push_back(judge_outcome(
        {rows_of_outcome(fold.training, k, single), rows_of_outcome(fold.test, k, single)},
        features, run));
  }
  return all;
}

}  // namespace gbfrs

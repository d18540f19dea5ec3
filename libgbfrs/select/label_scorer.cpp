#include <algorithm>
#include <cstring>

#include "data/names.h"
#include "model/stratum_balls.h"
#include "select/robust/robust.h"
#include "select/suspects.h"

namespace gbfrs {
namespace {

/// Of these rows' cells and targets. Single precision lets a table of floats find its rows too.
Indices hashes_of(const Table& table, const std::vector<Column>& columns, const Index* rows,
                  Index count) {
  Indices hashes(count);
  const auto add = [&](Index i, double cell) {
    const float rounded = std::abs(cell) < 1e38 ? static_cast<float>(cell) + 0.0F : HUGE_VALF;
    std::uint32_t bits = 0;
    std::memcpy(&bits, &rounded, sizeof bits);
    hashes[i] = static_cast<Index>(
        Random::mix(static_cast<std::uint64_t>(hashes[i]) + Random::kStep + bits));
  };
  Numbers cells(count);
  for (const Column& column : columns) {
    column.cells.gather(rows, count, cells.data());
    for (Index i = 0; i < count; ++i) add(i, cells[i]);
  }
  for (Index i = 0; i < count; ++i) {
    add(i, table.labels[rows[i]]);
    if (!table.values.empty()) add(i, table.values[rows[i]]);
  }
  return hashes;
}

void add_share(const Points<float>& part, Index parts, Points<float>& mean) {
  if (mean.size() == 0) mean.setZero(part.rows(), part.cols());
  for (Index k = 0; k < mean.size(); ++k)
    mean.data()[k] += part.data()[k] / static_cast<float>(parts);
}

std::vector<std::string> warnings_of(const LabelJudge& judge,
                                     const std::vector<std::string>& classes) {
  std::vector<std::string> names;
  for (const Code label : judge.unclear_classes()) names.push_back(in_quotes(classes[label]));
  if (names.empty()) return {};
  const bool all = names.size() == classes.size();
  return {concat("the features cannot tell wrong labels from right ones",
                 all ? "" : " among those of " + some_of(names, 3),
                 ", since the classes overlap too much; ", all ? "the" : "their",
                 " scores stay low, and only their order means something")};
}

}  // namespace

LabelScorer::LabelScorer(Summary summary, Run& run)
    : summary_(std::move(summary)), evidence_(summary_, {}, run) {
  const Sample& sample = evidence_.sample;
  const Indices chosen = robust_search(evidence_, stratum_balls(evidence_, run), {}, {}, run).slots;
  Points<float> out_of_fold = fit_predictors(chosen, sample.plain_weights, run);
  // A wrong class is a small error to least squares, but a wrong number may be a large one.
  if (sample.target->scored() && sample.target->finds_wrong_labels())
    out_of_fold = fit_predictors(
        chosen, times(sample.plain_weights, sample.target->trust({out_of_fold, {}}).rows), run);
  remember_rows(out_of_fold);

  // Budgets of work for the judge.
  constexpr Index kRows = 4096;
  constexpr Index kCells = Index{1} << 20U;
  const Index rows = std::min(sample.rows_worth(kRows), kCells / out_of_fold.cols() + 1);
  judge_ = sample.target->judge(
      Eigen::Map<const Points<float>>(out_of_fold.data(), rows, out_of_fold.cols()),
      sample.plain_weights);
}

Points<float> LabelScorer::fit_predictors(const Indices& chosen, const Numbers& weights, Run& run) {
  predictors_.clear();
  Points<float> mean;
  for (const Indices* slots : {&chosen, static_cast<const Indices*>(&evidence_.ranking)}) {
    FitRows rows = Predictor::rows_of(evidence_.sample, *slots);
    rows.weights = weights;
    rows.least_rows_in_ball = 1;  // a scorer holds its rows anyway
    Points<float> own;
    predictors_.emplace_back(rows, slots == &chosen, own, run);
    add_share(own, 2, mean);
  }
  return mean;
}

void LabelScorer::remember_rows(const Points<float>& out_of_fold) {
  const Sample& sample = evidence_.sample;
  const Table& table = *summary_.sample.table;
  std::vector<Code> numbers;
  for (const Index hash : hashes_of(table, table.columns, sample.rows.data(), sample.size()))
    numbers.push_back(seen_.add(hash));
  const Numbers copies = Units{numbers, seen_.size()}.sums(Numbers(sample.size(), 1));
  of_the_seen_.setZero(seen_.size(), out_of_fold.cols());
  for (Index i = 0; i < sample.size(); ++i) {
    for (Index r = 0; r < out_of_fold.cols(); ++r)
      of_the_seen_(numbers[i], r) += out_of_fold(i, r) / static_cast<float>(copies[numbers[i]]);
  }
}

Suspects LabelScorer::score(const Table& rows, const std::vector<Column>& columns, Run& run) const {
  Suspects suspects{std::vector<double>(rows.rows, kMissing), rows.labels,
                    std::vector<Code>(rows.rows, -1), rows.lines, rows.classes};
  suspects.target = rows.target;
  suspects.values = rows.values;
  suspects.suggested_values.resize(rows.values.size(), kMissing);
  suspects.warnings = warnings_of(*judge_, summary_.sample.table->classes);
  Numbers wrong(rows.rows);
  const auto judge = [&](Index row, const float* responses) {
    const Verdict verdict =
        judge_->judge(responses, rows.labels[row], rows.values.empty() ? 0 : rows.values[row],
                      rows.entries.empty() ? -HUGE_VAL : rows.entries[row]);
    suspects.scores[row] = verdict.suspicion;
    suspects.suggested[row] = verdict.label;
    if (!rows.values.empty()) suspects.suggested_values[row] = verdict.value;
    wrong[row] = verdict.wrong * static_cast<double>(rows.count(row));
  };
  run.workers.for_chunks(rows.rows, kPredictedRows, [&](Index begin, Index end, int worker) {
    Indices labelled;
    for (Index row = begin; row < end; ++row) {
      if (rows.labels[row] >= 0) labelled.push_back(row);
    }
    const Indices hashes = hashes_of(rows, columns, labelled.data(), size_of(labelled));
    Indices others;
    for (Index i = 0; i < size_of(labelled); ++i) {
      const Code seen = seen_.find(hashes[i]);
      seen < 0 ? others.push_back(labelled[i]) : judge(labelled[i], &of_the_seen_(seen, 0));
    }
    if (others.empty()) return;
    Points<float> mean;
    for (const Predictor& predictor : predictors_)
      add_share(predictor.responses(columns, others.data(), size_of(others)), size_of(predictors_),
                mean);
    for (Index i = 0; i < size_of(others); ++i) judge(others[i], &mean(i, 0));
    if (worker == 0)
      run.progress.advance(static_cast<double>(begin) / static_cast<double>(rows.rows));
  });
  suspects.wrong_labels = sum_of(wrong);
  return suspects;
}

}  // namespace gbfrs

#include "evaluate/resample.h"

#include <algorithm>
#include <map>

#include "base/error.h"
#include "evaluate/folds.h"
#include "evaluate/streams.h"
#include "evaluate/subruns.h"
#include "select/select.h"

namespace gbfrs {
namespace {

/// `times_chosen` is by the features' indices among the caller's columns.
void set_frequencies(std::map<Index, Index> times_chosen, Index resamples, Selection& selection) {
  const auto share = [=](Index times) {
    return static_cast<double>(times) / static_cast<double>(resamples);
  };
  for (Index item = 0; item < size_of(selection.features); ++item) {
    const auto taken = times_chosen.extract(selection.index_of_listed(item));
    selection.features[item].frequency = taken ? share(taken.mapped()) : 0;
  }
  if (times_chosen.empty()) return;
  // What is left was not listed, and now has to be.
  std::vector<FeatureSummary> added;
  for (const auto& [index, times] : times_chosen) {
    added.push_back(selection.feature(index));
    added.back().frequency = share(times);
  }
  std::vector<FeatureSummary>& features = selection.features;
  const auto first_added = features.insert(features.end(), added.begin(), added.end());
  std::inplace_merge(features.begin(), first_added, features.end(),
                     [](const auto& a, const auto& b) { return a.index < b.index; });
  selection.unlisted -= size_of(added);
}

}  // namespace

void add_frequencies(const RowSet& row_set, Run& run, Selection& selection) {
  const Index resamples = run.options.resamples;
  if (resamples == 0) return;
  run.progress.begin("resampling", 1);
  const Units units = Units::of(row_set, run.options);
  std::vector<Indices> chosen(resamples);
  for_each_subrun(run, row_set, resamples, [&](Index resample, Run& subrun) {
    // Each division gives two halves that share no row, which steadies the frequencies.
    const Folds halves(row_set, 2, random_for(Draw::halves, run.seed(), resample / 2), units);
    const RowSet half = halves.fold(resample % 2).training;
    if (can_be_learnt(half)) chosen[resample] = choose_features(half, subrun);
  });
  std::map<Index, Index> times_chosen;
  for (const Indices& columns : chosen) {
    for (const Index column : columns) ++times_chosen[row_set.table->index_of(column)];
  }
  set_frequencies(std::move(times_chosen), resamples, selection);
}

void add_frequencies(const Summary& summary, Run& run, Selection& selection) {
  add_frequencies(summary.sample, run, selection);
}

}  // namespace gbfrs

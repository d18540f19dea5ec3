#include "select/select.h"

#include <algorithm>

#include "balls/purity_balls.h"
#include "select/class_share.h"
#include "select/paper.h"
#include "select/rivals.h"
#include "select/search.h"
#include "table/error.h"

namespace gbfrs {
namespace {

Partition ball_partition(const Universe& universe, Run& run) {
  if (!run.options.is("method", "frs")) return purity_balls(universe, run);
  Partition singles;
  for (Index row = 0; row < universe.sample.size(); ++row) singles.push_back({row});
  return singles;
}

}  // namespace

Selection select_features(const Sample& sample, Run& run, const BallSet* given) {
  const Table& table = *sample.table;
  run.progress.begin("balls", 0.5);
  const Space space(sample, run.for_each());
  const std::vector<double> weights = row_weights(sample, run.options);
  const Universe universe{sample, space, weights};
  const bool rival = is_rival(run.options.text("method"));
  BallSet balls;
  if (!rival) {
    balls = describe_balls(
        universe, given != nullptr ? partition_of(*given, sample) : ball_partition(universe, run),
        run);
  }
  Candidates candidates;
  candidates.tie_break = class_shares(universe, run.workers);
  for (Index slot = 0; slot < space.layout().slots(); ++slot) {
    if (!space.scaling.scale(slot).constant()) candidates.free.push_back(slot);
  }
  run.progress.begin("search", 1);
  const std::unique_ptr<Criterion> criterion =
      rival ? make_rival_criterion(sample, space, weights, run)
            : std::make_unique<PaperCriterion>(balls, run);
  const Path path = forward_search(*criterion, candidates, run);

  Selection selection;
  selection.library_version = GBFRS_VERSION;
  selection.options = run.options;
  selection.label_name = table.label_name;
  selection.classes = table.classes;
  for (const Column& column : table.columns) {
    selection.features.push_back(
        {column.name, column.type, 0, column.left_out, column.file_column});
  }
  for (Index slot = 0; slot < size_of(sample.features); ++slot) {
    selection.features[sample.features[slot]].relevance = candidates.tie_break[slot];
  }
  for (Index i = 0; i < size_of(path.slots); ++i) {
    selection.selected.push_back({sample.features[path.slots[i]], path.scores[i], {}});
  }
  selection.stop_reason = path.stop_reason;
  selection.rows = sample.size();
  selection.unlabeled_rows = table.unlabeled_rows;
  selection.missing_cells = table.missing_cells;
  selection.balls = size_of(balls.balls);
  selection.warnings = table.warnings;
  selection.warnings.insert(selection.warnings.end(), run.warnings.begin(), run.warnings.end());
  return selection;
}

Indices choose_features(const Sample& sample, Run& run) {
  Indices features;
  for (const Step& step : select_features(sample, run).selected) features.push_back(step.feature);
  return features;
}

BallSet generate_balls(const Sample& sample, Run& run) {
  run.progress.begin("balls", 1);
  const Space space(sample, run.for_each());
  const std::vector<double> weights = row_weights(sample, run.options);
  const Universe universe{sample, space, weights};
  BallSet balls = describe_balls(universe, ball_partition(universe, run), run);
  balls.warnings = sample.table->warnings;
  balls.warnings.insert(balls.warnings.end(), run.warnings.begin(), run.warnings.end());
  return balls;
}

Suspects find_suspects(const Sample& /*sample*/, const Selection& /*selection*/, Run& /*run*/) {
  fail(Fault::option, "suspect labels need the method robust, which this build lacks");
}

}  // namespace gbfrs

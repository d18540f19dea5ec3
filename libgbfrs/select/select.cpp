#include "select/select.h"

#include <algorithm>
#include <optional>

#include "balls/purity_balls.h"
#include "select/class_share.h"
#include "select/explain.h"
#include "select/paper.h"
#include "select/rivals.h"
#include "select/robust.h"
#include "table/error.h"

namespace gbfrs {
namespace {

Partition paper_partition(const Universe& universe, Run& run) {
  if (!run.options.is("method", "frs")) return purity_balls(universe, run);
  Partition singles;
  for (Index row = 0; row < universe.sample.size(); ++row) singles.push_back({row});
  return singles;
}

/// Balls given as positions in the sample, as method robust takes them: as rows of the frame, each
/// ball cut up by class, class by class.
Partition as_class_balls(const Partition& balls, const Frame& frame, Index sample_size) {
  Indices ball_of(sample_size, -1);
  for (Index j = 0; j < size_of(balls); ++j) {
    for (const Index position : balls[j]) ball_of[position] = j;
  }
  const auto key = [&](Index i) {
    return std::make_pair(frame.labels[i], ball_of[frame.positions[i]]);
  };
  Indices rows = first_indices(frame.size());
  std::stable_sort(rows.begin(), rows.end(), [&](Index a, Index b) { return key(a) < key(b); });
  Partition parts;
  for (const Index i : rows) {
    if (key(i).second < 0) {
      fail(Fault::argument, "the balls do not cover the rows that the search works on; give the ",
           "'seed' and 'max_rows' that they were made with");
    }
    if (parts.empty() || key(i) != key(parts.back().front())) parts.emplace_back();
    parts.back().push_back(i);
  }
  return parts;
}

/// One selection, from the options to the path.
class Selector {
 public:
  Selector(const Sample& sample, Run& run)
      : sample_(sample),
        run_(run),
        method_(run.options.text("method")),
        included_(named_slots("include")),
        excluded_(named_slots("exclude")),
        limits_(limits_of(run.options, size_of(included_))) {
    for (const Index slot : included_) {
      if (std::find(excluded_.begin(), excluded_.end(), slot) == excluded_.end()) continue;
      fail(Fault::option, "'", sample.table->columns[sample.features[slot]].name,
           "' is in both the options 'include' and 'exclude'");
    }
  }

  bool robust() const { return method_ == "robust"; }
  Index ball_count() const { return ball_count_; }

  const Survey& survey() {
    if (!survey_) {
      run_.progress.begin("survey", robust() ? 0.3 : 1);
      survey_.emplace(sample_, excluded_, run_);
    }
    return *survey_;
  }

  Path search(const BallSet* given) {
    if (given != nullptr && !robust() && method_ != "paper") {
      fail(Fault::option, "method '", method_, "' cannot select from balls; robust and paper can");
    }
    Path path = robust() ? search_robust(given) : search_scaled(given);
    if (path.slots.empty()) {
      run_.warnings.emplace_back("no feature was chosen: all are constant, excluded or left out");
    } else if (limits_.exact && size_of(path.slots) < limits_.size) {
      run_.warnings.push_back(concat(limits_.size, " features were asked for, but only ",
                                     size_of(path.slots), " are usable"));
    }
    if (limits_.exact && limits_.prune) {
      run_.warnings.emplace_back("nothing was pruned, as the option 'features' fixes the size");
    }
    return path;
  }

 private:
  Indices named_slots(const char* option) const {
    Indices slots;
    for (const Index column : named_columns(*sample_.table, run_.options, option)) {
      const Indices& features = sample_.features;
      const auto found = std::lower_bound(features.begin(), features.end(), column);
      if (found != features.end() && *found == column) {
        slots.push_back(found - features.begin());
      } else if (std::string_view(option) == "include") {
        const Column& left = sample_.table->columns[column];
        fail(Fault::option, "option 'include' names '", left.name, "', which is left out (",
             left.left_out, ")");
      }
    }
    return slots;
  }

  Path search_robust(const BallSet* given) {
    const Frame& frame = survey().frame;
    run_.progress.begin("balls", 0.15);
    const Partition balls =
        given != nullptr ? as_class_balls(partition_of(*given, sample_), frame, sample_.size())
                         : robust_balls(*survey_, run_);
    ball_count_ = size_of(balls);
    return robust_search(*survey_, balls, included_, limits_, run_);
  }

  /// The methods that work on features scaled to [0, 1].
  Path search_scaled(const BallSet* given) {
    const bool rival = is_rival(method_);
    run_.progress.begin(rival ? "scaling" : "balls", method_ == "paper" ? 0.5 : 0.02);
    const Space space(sample_, run_.for_each());
    const std::vector<double> weights = row_weights(sample_, run_.options);
    const Universe universe{sample_, space, weights};
    BallSet balls;
    if (!rival) {
      balls = describe_balls(
          universe,
          given != nullptr ? partition_of(*given, sample_) : paper_partition(universe, run_), run_);
    }
    ball_count_ = size_of(balls.balls);

    Candidates candidates{included_, {}, class_shares(universe, run_.workers)};
    std::vector<bool> taken(sample_.features.size(), false);
    for (const Index slot : included_) taken[slot] = true;
    for (const Index slot : excluded_) taken[slot] = true;
    for (Index slot = 0; slot < space.layout().slots(); ++slot) {
      if (!taken[slot] && !space.scaling.scale(slot).constant()) candidates.free.push_back(slot);
    }
    run_.progress.begin("search", 0.95);
    const std::unique_ptr<Criterion> criterion =
        rival ? make_rival_criterion(sample_, space, weights, run_)
              : std::make_unique<PaperCriterion>(balls, run_);
    return forward_search(*criterion, candidates, limits_, run_.progress);
  }

  const Sample& sample_;
  Run& run_;
  std::string method_;
  Indices included_;
  Indices excluded_;
  Limits limits_;
  std::optional<Survey> survey_;
  Index ball_count_ = 0;
};

std::vector<std::string> all_warnings(const Table& table, const Run& run) {
  std::vector<std::string> warnings = table.warnings;
  warnings.insert(warnings.end(), run.warnings.begin(), run.warnings.end());
  return warnings;
}

/// The balls that `cut` makes of a sample, in the space where each feature is scaled to [0, 1].
template <class Cut>
BallSet scaled_balls(const Sample& sample, Run& run, const Cut& cut) {
  const Space space(sample, run.for_each());
  const std::vector<double> weights = row_weights(sample, run.options);
  const Universe universe{sample, space, weights};
  BallSet balls = describe_balls(universe, cut(universe, run), run);
  balls.warnings = all_warnings(*sample.table, run);
  return balls;
}

}  // namespace

Selection select_features(const Sample& sample, Run& run, const BallSet* balls) {
  const Table& table = *sample.table;
  Selector selector(sample, run);
  const Path path = selector.search(balls);
  const Survey& survey = selector.survey();
  warn_about_label(sample, survey, run);

  Selection selection;
  selection.library_version = GBFRS_VERSION;
  selection.options = run.options;
  selection.label_name = table.label_name;
  selection.classes = table.classes;
  selection.features.reserve(table.columns.size());
  for (const Column& column : table.columns) {
    selection.features.push_back(
        {column.name, column.type, 0, column.left_out, column.file_column});
  }
  for (Index slot = 0; slot < size_of(sample.features); ++slot) {
    selection.features[sample.features[slot]].relevance = survey.marginals[slot].strength;
  }
  std::vector<std::vector<StandIn>> stand_ins = find_stand_ins(survey, path.slots, run);
  for (Index i = 0; i < size_of(path.slots); ++i) {
    selection.selected.push_back(
        {sample.features[path.slots[i]], path.scores[i], std::move(stand_ins[i])});
  }
  selection.stop_reason = path.stop_reason;
  selection.rows = sample.size();
  if (selector.robust() && survey.frame.size() < sample.size()) {
    selection.sampled_rows = survey.frame.size();
  }
  selection.unlabeled_rows = table.unlabeled_rows;
  selection.missing_cells = table.missing_cells;
  selection.balls = selector.ball_count();
  selection.warnings = all_warnings(table, run);
  return selection;
}

Indices choose_features(const Sample& sample, Run& run) {
  Indices features = Selector(sample, run).search(nullptr).slots;
  for (Index& slot : features) slot = sample.features[slot];
  return features;
}

BallSet generate_balls(const Sample& sample, Run& run) {
  if (is_rival(run.options.text("method"))) {
    fail(Fault::option, "method '", run.options.text("method"),
         "' has no balls; robust, paper and frs have");
  }
  Selector selector(sample, run);
  if (!selector.robust()) {
    run.progress.begin("balls", 1);
    return scaled_balls(sample, run, paper_partition);
  }
  const Survey& survey = selector.survey();
  run.progress.begin("balls", 1);
  Indices drawn = survey.frame.positions;
  std::sort(drawn.begin(), drawn.end());
  if (size_of(drawn) < sample.size()) {
    run.warnings.push_back(concat("the balls cover a sample of ", size_of(drawn), " of the ",
                                  sample.size(), " rows; --max-rows all covers every row"));
  }
  return scaled_balls(sample.subset(drawn), run, [&](const Universe& /*universe*/, Run& /*run*/) {
    Partition balls = robust_balls(survey, run);
    for (Indices& ball : balls) {
      for (Index& row : ball) {
        const Index position = survey.frame.positions[row];
        row = std::lower_bound(drawn.begin(), drawn.end(), position) - drawn.begin();
      }
      std::sort(ball.begin(), ball.end());
    }
    return balls;
  });
}

}  // namespace gbfrs

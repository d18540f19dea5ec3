#include "select/select.h"

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

#include "base/error.h"
#include "data/names.h"
#include "doubts/dependent_rows.h"
#include "doubts/leaks.h"
#include "model/stratum_balls.h"
#include "select/exact.h"
#include "select/exact_limits.h"
#include "select/explain.h"
#include "select/fdr.h"
#include "select/robust/robust.h"

namespace gbfrs {
namespace {

/// What the options include, exclude, features, max_features and prune ask for, in slots.
struct Request {
  /// With a sample, a set's slot stands for its members.
  Request(const RowSet& row_set, const Options& options, const Sample* sample = nullptr)
      : included(whole_sets(named_slots(row_set, options, "include"), sample)),
        excluded(named_slots(row_set, options, "exclude")),
        limits(limits_of(options, size_of(included))),
        fdr(wants_fdr(options)) {
    if (options.tolerance > 0 && (limits.exact || fdr)) {
      fail(Fault::option, "the options ", option_name("tolerance"), " and ",
           option_name(fdr ? "fdr" : "features"),
           " both set the number of features; give only one of them");
    }
    for (const char* other : {"exclude", "adjust"}) {
      const Indices barred = named_slots(row_set, options, other);
      for (const Index slot : named_slots(row_set, options, "include")) {
        if (std::find(barred.begin(), barred.end(), slot) == barred.end()) continue;
        fail(Fault::option, "'", row_set.table->columns[row_set.features[slot]].name,
             "' is in both the options ", option_name("include"), " and ", option_name(other));
      }
    }
  }

  static Indices whole_sets(const Indices& slots, const Sample* sample) {
    if (sample == nullptr) return slots;
    Indices whole;
    for (Index slot : slots) {
      for (const auto& [own, members] : sample->sets) {
        if (std::binary_search(members.begin(), members.end(), slot)) slot = own;
      }
      if (std::count(whole.begin(), whole.end(), slot) == 0) whole.push_back(slot);
    }
    return whole;
  }

  static Indices named_slots(const RowSet& row_set, const Options& options, const char* option) {
    Indices slots;
    for (const Index column : named_columns(*row_set.table, options, option)) {
      const Indices& features = row_set.features;
      const auto found = std::lower_bound(features.begin(), features.end(), column);
      if (found != features.end() && *found == column) {
        slots.push_back(found - features.begin());
      } else if (std::string_view(option) == "include") {
        const Column& left = row_set.table->columns[column];
        fail(Fault::option, "option ", option_name("include"), " names '", left.name,
             "', which is left out (", left.left_out, ")");
      }
    }
    return slots;
  }

  /// Warns of what the search could not give.
  void compare(const Path& path, Run& run) const {
    if (path.slots.empty()) {
      run.warnings.emplace_back("no feature was chosen: all are constant, excluded or left out");
    } else if (limits.exact && size_of(path.slots) < limits.size) {
      run.warnings.push_back(concat(limits.size, " features were asked for, but only ",
                                    size_of(path.slots), " are usable"));
    }
    if (limits.exact && limits.prune) {
      run.warnings.push_back(
          concat("nothing was pruned, as the option ", option_name("features"), " fixes the size"));
    }
  }

  Indices included;
  Indices excluded;
  Limits limits;
  bool fdr;
};

/// A caller's balls as the method robust takes them: as positions in the sample, each ball cut up
/// by stratum, stratum by stratum.
Partition as_stratum_balls(const BallSet& given, const Sample& sample) {
  std::unordered_map<Index, Index> ball_of_row;
  for (const Index row : sample.rows) ball_of_row.emplace(row, -1);
  for (Index j = 0; j < size_of(given.balls); ++j) {
    for (const Index row : given.balls[j].rows) {
      if (const auto found = ball_of_row.find(row); found != ball_of_row.end()) found->second = j;
    }
  }
  std::map<std::array<Index, 3>, Indices> parts;
  for (Index i = 0; i < sample.size(); ++i) {
    const Index ball = ball_of_row[sample.rows[i]];
    if (ball < 0) {
      fail(Fault::argument, "the balls do not cover the rows that the search works on; give the ",
           option_name("seed"), " and ", option_name("max_rows"), " that they were made with");
    }
    parts[{sample.labels[i], ball, sample.units.are_rows() ? 0 : sample.fold_of(i)}].push_back(i);
  }
  Partition balls;
  for (auto& part : parts) balls.push_back(std::move(part.second));
  return balls;
}

Summary summary_stage(const RowSet& row_set, double share, Run& run) {
  run.progress.begin("survey", share);
  return summarize(row_set, run);
}

Path search_robust(const Evidence& evidence, const BallSet* given, Run& run) {
  const Request request(evidence.sample.summary.sample, run.options, &evidence.sample);
  run.progress.begin("balls", 0.15);
  const Partition balls =
      given != nullptr ? as_stratum_balls(*given, evidence.sample) : stratum_balls(evidence, run);
  if (evidence.paired < size_of(evidence.ranking)) {
    run.warnings.push_back(concat("pairs were sought only among the ", evidence.paired,
                                  " most relevant of the ", size_of(evidence.ranking),
                                  " features"));
  }
  std::vector<std::string> aside;
  for (const Index slot : evidence.set_aside) {
    if (std::count(request.included.begin(), request.included.end(), slot) > 0) continue;
    aside.push_back(in_quotes(evidence.sample.source(slot).name));
  }
  if (!aside.empty()) {
    run.warnings.push_back(
        concat("passed over for going with the censoring",
               evidence.sample.target->censoring.size() > 1 ? " or the entry" : "",
               " and not with the event: ", some_of(aside), " (", option_flag("include"),
               " brings one back)"));
  }
  if (request.fdr) return fdr_search(evidence, balls, request.included, request.limits, run);
  Path path = robust_search(evidence, balls, request.included, request.limits, run);
  request.compare(path, run);
  return path;
}

Path search_exact(const RowSet& row_set, const BallSet* given, Run& run) {
  refuse_robust_options(*row_set.table, run.options);
  const Request request(row_set, run.options);
  Path path = exact_search(row_set, request.included, request.excluded, request.limits, given, run);
  request.compare(path, run);
  return path;
}

std::vector<std::string> all_warnings(const Table& table, const Run& run) {
  std::vector<std::string> warnings = table.warnings;
  warnings.insert(warnings.end(), run.warnings.begin(), run.warnings.end());
  return warnings;
}

/// A step for each chosen column. The members of a set share their scores.
std::vector<Step> steps_of(const Path& path, const Evidence& evidence, Run& run) {
  const Sample& sample = evidence.sample;
  const Table& table = *sample.summary.sample.table;
  const bool fdr = !path.p_values.empty();
  // With fdr a feature's copies are chosen too, so none stands in.
  std::vector<std::vector<StandIn>> stand_ins(path.slots.size());
  if (!fdr) stand_ins = find_stand_ins(evidence, path.slots, run);
  std::vector<Step> steps;
  Indices slots;
  for (Index i = 0; i < size_of(path.slots); ++i) {
    for (const Index slot : sample.members(path.slots[i])) {
      slots.push_back(slot);
      Step& step = steps.emplace_back();
      step.feature = table.index_of(sample.layout.features[slot]);
      step.score = path.scores[i];
      step.stand_ins.swap(stand_ins[i]);
      for (StandIn& other : step.stand_ins) other.feature = table.index_of(other.feature);
      step.dependency = path.dependencies[i];
      if (!fdr) continue;
      // One that was included without a test has nothing that speaks for it.
      step.p_value = std::fmin(path.p_values[path.slots[i]], 1);
      step.adjusted_p_value = std::fmin(path.adjusted_p_values[path.slots[i]], 1);
    }
  }
  explain_steps(sample, slots, steps, run.workers);
  return steps;
}

/// A path with all that explains it.
Selection describe_path(const Path& path, const Evidence& evidence, Run& run) {
  const Sample& sample = evidence.sample;
  const Summary& summary = sample.summary;
  const Table& table = *summary.sample.table;
  const bool fdr = wants_fdr(run.options);
  run.warnings.insert(run.warnings.begin(), summary.warnings.begin(), summary.warnings.end());
  warn_about_dependent_rows(evidence, run);
  warn_about_leaks(evidence, run);
  if (!fdr && !evidence.beats_chance) {
    run.warnings.push_back(concat(
        "no feature or pair of features predicts '", table.label_name, "' better than chance",
        sample.covariates ? " beside the covariates" : "", ", so the choice may be arbitrary"));
  }

  Selection selection;
  selection.library_version = GBFRS_VERSION;
  selection.options = run.options;
  selection.label_name = table.label_name;
  selection.classes = table.classes;
  selection.target = table.target;
  describe_features(summary, selection);
  for (const Outcome& outcome : table.outcomes) selection.outcomes.push_back(outcome.name);
  for (Index slot = 0; slot < sample.layout.slots(); ++slot) {
    if (slot < size_of(summary.sample.features))
      listed_feature(selection, table, sample.layout.features[slot]).relevance =
          sample.marginals[slot].strength;
    for (const Index member : fdr ? sample.members(slot) : Indices()) {
      FeatureSummary& feature = listed_feature(selection, table, sample.layout.features[member]);
      feature.p_value = path.p_values[slot];
      feature.adjusted_p_value = path.adjusted_p_values[slot];
    }
  }
  for (const Index column : sample.covariate_columns) {
    FeatureSummary& covariate = listed_feature(selection, table, column);
    covariate.relevance = 0;
    covariate.left_out = "adjust";
  }
  selection.selected = steps_of(path, evidence, run);
  selection.stop_reason = path.stop_reason;
  if (!method_of(run.options).exact() && sample.size() < selection.rows) {
    selection.sampled_rows = sample.size();
  }
  selection.balls = path.balls;
  selection.warnings = all_warnings(table, run);
  return selection;
}

Selection select_robust(const Summary& summary, const BallSet* given, Run& run) {
  const Evidence evidence(summary, excluded_slots(summary.sample, run.options), run);
  check_enough_groups(summary.sample, evidence.sample.units);
  return describe_path(search_robust(evidence, given, run), evidence, run);
}

/// The balls that `cover` makes of a row set, in the space where each feature is scaled to [0, 1].
template <class Cover>
BallSet scaled_balls(const RowSet& row_set, Run& run, const Cover& cover) {
  run.progress.begin("balls", 1);
  const ScaledRows scaled(row_set, run);
  BallSet balls = describe_balls(scaled, cover(scaled, run), run);
  balls.warnings = all_warnings(*row_set.table, run);
  return balls;
}

}  // namespace

Indices excluded_slots(const RowSet& row_set, const Options& options) {
  return Request::named_slots(row_set, options, "exclude");
}

Selection select_features(const RowSet& row_set, Run& run, const BallSet* balls) {
  const Method& method = method_of(run.options);
  if (balls != nullptr && !method.takes_given_balls) {
    fail(Fault::option, "method '", method.name, "' cannot select from balls; ",
         methods_where([](const Method& other) { return other.takes_given_balls; }), " can");
  }
  if (!method.exact()) {
    if (balls != nullptr) partition_of(*balls, row_set);  // refuses those of another table
    return select_robust(summary_stage(row_set, 0.3, run), balls, run);
  }
  const Path path = search_exact(row_set, balls, run);
  const Summary summary = summary_stage(row_set, 1, run);
  return describe_path(path, Evidence(summary, excluded_slots(row_set, run.options), run), run);
}

Selection select_features(const Summary& summary, Run& run) {
  if (const Method& method = method_of(run.options); method.exact()) {
    fail(Fault::option, "method '", method.name, "' needs every row, so it cannot select from a ",
         "summary; give it a dataset, or take the method robust");
  }
  run.progress.begin("survey", 0.2);
  return select_robust(summary, nullptr, run);
}

Indices choose_features(const RowSet& row_set, Run& run) {
  if (method_of(run.options).exact()) {
    Indices columns = search_exact(row_set, nullptr, run).slots;
    for (Index& slot : columns) slot = row_set.features[slot];
    return columns;
  }
  const Summary summary = summary_stage(row_set, 0.3, run);
  const Evidence evidence(summary, excluded_slots(summary.sample, run.options), run);
  Indices columns;
  for (const Index slot : search_robust(evidence, nullptr, run).slots) {
    for (const Index member : evidence.sample.members(slot))
      columns.push_back(summary.sample.features[member]);
  }
  return columns;
}

BallSet generate_balls(const RowSet& row_set, Run& run) {
  const Method& method = method_of(run.options);
  if (!method.has_balls()) {
    fail(Fault::option, "method '", method.name, "' has no balls; ",
         methods_where([](const Method& other) { return other.has_balls(); }), " have");
  }
  const Request request(row_set, run.options);
  refuse_robust_options(*row_set.table, run.options);
  if (row_set.table->target == TargetKind::several || !run.options.adjust.empty()) {
    fail(Fault::option, "balls are shown for one label as it is, so they cannot honour the option ",
         option_name(run.options.adjust.empty() ? "outcomes" : "adjust"));
  }
  if (method.exact()) return scaled_balls(row_set, run, method.cover);

  const Summary summary = summary_stage(row_set, 0.3, run);
  const Evidence evidence(summary, excluded_slots(summary.sample, run.options), run);
  if (summary.sample.size() < summary.rows()) {
    run.warnings.push_back(concat("the balls cover a sample of ", summary.sample.size(), " of the ",
                                  summary.rows(), " rows; ", option_flag("max_rows", "all"),
                                  " covers every row"));
  }
  return scaled_balls(summary.sample, run, [&](const ScaledRows& /*scaled*/, Run& /*run*/) {
    Partition balls = stratum_balls(evidence, run);
    for (Indices& ball : balls) {
      for (Index& position : ball) position = evidence.sample.order[position];
      std::sort(ball.begin(), ball.end());
    }
    return balls;
  });
}

}  // namespace gbfrs

#include "select/select.h"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "base/error.h"
#include "data/names.h"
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
  Request(const RowSet& row_set, const Options& options)
      : included(named_slots(row_set, options, "include")),
        excluded(named_slots(row_set, options, "exclude")),
        limits(limits_of(options, size_of(included))),
        fdr(wants_fdr(options)) {
    if (options.tolerance > 0 && (limits.exact || fdr)) {
      fail(Fault::option, "the options ", option_name("tolerance"), " and ",
           option_name(fdr ? "fdr" : "features"),
           " both set the number of features; give only one of them");
    }
    for (const Index slot : included) {
      if (std::find(excluded.begin(), excluded.end(), slot) == excluded.end()) continue;
      fail(Fault::option, "'", row_set.table->columns[row_set.features[slot]].name,
           "' is in both the options ", option_name("include"), " and ", option_name("exclude"));
    }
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
  std::map<std::pair<Code, Index>, Indices> parts;
  for (Index i = 0; i < sample.size(); ++i) {
    const Index ball = ball_of_row[sample.rows[i]];
    if (ball < 0) {
      fail(Fault::argument, "the balls do not cover the rows that the search works on; give the ",
           option_name("seed"), " and ", option_name("max_rows"), " that they were made with");
    }
    parts[{sample.labels[i], ball}].push_back(i);
  }
  Partition balls;
  for (auto& part : parts) balls.push_back(std::move(part.second));
  return balls;
}

Summary summary_stage(const RowSet& row_set, double share, Run& run) {
  run.progress.begin("survey", share);
  return summarize(row_set, run);
}

Path search_robust(const Evidence& evidence, const Request& request, const BallSet* given,
                   Run& run) {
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
        concat("passed over for going with the censoring and not with the event: ", some_of(aside),
               " (", option_flag("include"), " brings one back)"));
  }
  if (request.fdr) return fdr_search(evidence, balls, request.included, request.limits, run);
  Path path = robust_search(evidence, balls, request.included, request.limits, run);
  request.compare(path, run);
  return path;
}

Path search_exact(const RowSet& row_set, const BallSet* given, Run& run) {
  refuse_robust_options(run.options);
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

/// A path with all that explains it.
Selection describe_path(const Path& path, const Evidence& evidence, Run& run) {
  const Sample& sample = evidence.sample;
  const Summary& summary = sample.summary;
  const Table& table = *summary.sample.table;
  const bool fdr = wants_fdr(run.options);
  run.warnings.insert(run.warnings.begin(), summary.warnings.begin(), summary.warnings.end());
  fdr ? warn_about_leaks(evidence, run) : warn_about_label(evidence, run);

  Selection selection;
  selection.library_version = GBFRS_VERSION;
  selection.options = run.options;
  selection.label_name = table.label_name;
  selection.classes = table.classes;
  selection.target = table.target;
  describe_features(summary, selection);
  for (Index slot = 0; slot < sample.layout.slots(); ++slot) {
    listed_feature(selection, table, sample.layout.features[slot]).relevance =
        sample.marginals[slot].strength;
  }
  // With fdr a feature's copies are chosen too, so none stands in.
  std::vector<std::vector<StandIn>> stand_ins(path.slots.size());
  if (!fdr) stand_ins = find_stand_ins(evidence, path.slots, run);
  for (Index i = 0; i < size_of(path.slots); ++i) {
    Step& step = selection.selected.emplace_back();
    step.feature = table.index_of(sample.layout.features[path.slots[i]]);
    step.score = path.scores[i];
    step.stand_ins = std::move(stand_ins[i]);
    for (StandIn& other : step.stand_ins) other.feature = table.index_of(other.feature);
    step.dependency = path.dependencies[i];
    if (fdr) step.p_value = path.p_values[i];
  }
  run.workers.for_each(size_of(path.slots), [&](Index i, int /*worker*/) {
    selection.selected[i].direction = direction_of(sample, path.slots[i]);
  });
  selection.stop_reason = path.stop_reason;
  if (!method_of(run.options).exact() && sample.size() < selection.rows) {
    selection.sampled_rows = sample.size();
  }
  selection.balls = path.balls;
  selection.warnings = all_warnings(table, run);
  return selection;
}

Selection select_robust(const Summary& summary, const BallSet* given, Run& run) {
  const Request request(summary.sample, run.options);
  const Evidence evidence(summary, request.excluded, run);
  return describe_path(search_robust(evidence, request, given, run), evidence, run);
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
  return describe_path(path, Evidence(summary, Request(row_set, run.options).excluded, run), run);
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
  const Request request(summary.sample, run.options);
  const Evidence evidence(summary, request.excluded, run);
  Indices columns = search_robust(evidence, request, nullptr, run).slots;
  for (Index& slot : columns) slot = summary.sample.features[slot];
  return columns;
}

BallSet generate_balls(const RowSet& row_set, Run& run) {
  const Method& method = method_of(run.options);
  if (!method.has_balls()) {
    fail(Fault::option, "method '", method.name, "' has no balls; ",
         methods_where([](const Method& other) { return other.has_balls(); }), " have");
  }
  const Request request(row_set, run.options);
  if (method.exact()) return scaled_balls(row_set, run, method.cover);

  const Summary summary = summary_stage(row_set, 0.3, run);
  const Evidence evidence(summary, Request(summary.sample, run.options).excluded, run);
  if (summary.sample.size() < summary.rows()) {
    run.warnings.push_back(concat("the balls cover a sample of ", summary.sample.size(), " of the ",
                                  summary.rows(), " rows; ", option_flag("max_rows", "all"),
                                  " covers every row"));
  }
  return scaled_balls(summary.sample, run, [&](const ScaledRows& /*scaled*/, Run& /*run*/) {
    Partition balls = stratum_balls(evidence, run);
    for (Indices& ball : balls) {
      for (Index& position : ball) position = summary.order[position];
      std::sort(ball.begin(), ball.end());
    }
    return balls;
  });
}

}  // namespace gbfrs

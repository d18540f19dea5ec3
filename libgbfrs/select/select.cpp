#include "select/select.h"

#include <algorithm>
#include <optional>

#include "base/error.h"
#include "select/exact.h"
#include "select/explain.h"
#include "select/robust/robust.h"

namespace gbfrs {
namespace {

/// Balls given as positions in the row set, as method robust takes them: as rows of the sample,
/// each ball cut up by class, class by class.
Partition as_class_balls(const Partition& balls, const Sample& sample, Index row_count) {
  Indices ball_of(row_count, -1);
  for (Index j = 0; j < size_of(balls); ++j) {
    for (const Index position : balls[j]) ball_of[position] = j;
  }
  const auto key = [&](Index i) {
    return std::make_pair(sample.labels[i], ball_of[sample.positions[i]]);
  };
  Indices rows = first_indices(sample.size());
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
  Selector(const RowSet& row_set, Run& run)
      : row_set_(row_set),
        run_(run),
        method_(method_of(run.options)),
        included_(named_slots("include")),
        excluded_(named_slots("exclude")),
        limits_(limits_of(run.options, size_of(included_))) {
    for (const Index slot : included_) {
      if (std::find(excluded_.begin(), excluded_.end(), slot) == excluded_.end()) continue;
      fail(Fault::option, "'", row_set.table->columns[row_set.features[slot]].name,
           "' is in both the options 'include' and 'exclude'");
    }
  }

  bool robust() const { return !method_.exact(); }

  const Evidence& evidence() {
    if (!evidence_) {
      run_.progress.begin("survey", robust() ? 0.3 : 1);
      evidence_.emplace(row_set_, excluded_, run_);
    }
    return *evidence_;
  }

  Path search(const BallSet* given) {
    if (given != nullptr && !method_.takes_given_balls) {
      fail(Fault::option, "method '", method_.name, "' cannot select from balls; ",
           methods_where([](const Method& other) { return other.takes_given_balls; }), " can");
    }
    Path path = robust() ? search_robust(given)
                         : exact_search(row_set_, included_, excluded_, limits_, given, run_);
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
    for (const Index column : named_columns(*row_set_.table, run_.options, option)) {
      const Indices& features = row_set_.features;
      const auto found = std::lower_bound(features.begin(), features.end(), column);
      if (found != features.end() && *found == column) {
        slots.push_back(found - features.begin());
      } else if (std::string_view(option) == "include") {
        const Column& left = row_set_.table->columns[column];
        fail(Fault::option, "option 'include' names '", left.name, "', which is left out (",
             left.left_out, ")");
      }
    }
    return slots;
  }

  Path search_robust(const BallSet* given) {
    const Sample& sample = evidence().sample;
    run_.progress.begin("balls", 0.15);
    const Partition balls =
        given != nullptr ? as_class_balls(partition_of(*given, row_set_), sample, row_set_.size())
                         : robust_balls(*evidence_, run_);
    Path path = robust_search(*evidence_, balls, included_, limits_, run_);
    path.balls = size_of(balls);
    return path;
  }

  const RowSet& row_set_;
  Run& run_;
  const Method& method_;
  Indices included_;
  Indices excluded_;
  Limits limits_;
  std::optional<Evidence> evidence_;
};

std::vector<std::string> all_warnings(const Table& table, const Run& run) {
  std::vector<std::string> warnings = table.warnings;
  warnings.insert(warnings.end(), run.warnings.begin(), run.warnings.end());
  return warnings;
}

/// The balls that `cover` makes of a row set, in the space where each feature is scaled to [0, 1].
template <class Cover>
BallSet scaled_balls(const RowSet& row_set, Run& run, const Cover& cover) {
  const ScaledRows scaled(row_set, run);
  BallSet balls = describe_balls(scaled, cover(scaled, run), run);
  balls.warnings = all_warnings(*row_set.table, run);
  return balls;
}

}  // namespace

Selection select_features(const RowSet& row_set, Run& run, const BallSet* balls) {
  const Table& table = *row_set.table;
  Selector selector(row_set, run);
  const Path path = selector.search(balls);
  const Evidence& evidence = selector.evidence();
  warn_about_label(row_set, evidence, run);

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
  for (Index slot = 0; slot < size_of(row_set.features); ++slot) {
    selection.features[row_set.features[slot]].relevance = evidence.marginals[slot].strength;
  }
  std::vector<std::vector<StandIn>> stand_ins = find_stand_ins(evidence, path.slots, run);
  for (Index i = 0; i < size_of(path.slots); ++i) {
    selection.selected.push_back(
        {row_set.features[path.slots[i]], path.scores[i], std::move(stand_ins[i])});
  }
  selection.stop_reason = path.stop_reason;
  selection.rows = row_set.size();
  if (selector.robust() && evidence.sample.size() < row_set.size()) {
    selection.sampled_rows = evidence.sample.size();
  }
  selection.unlabeled_rows = table.unlabeled_rows;
  selection.missing_cells = table.missing_cells;
  selection.balls = path.balls;
  selection.warnings = all_warnings(table, run);
  return selection;
}

Indices choose_features(const RowSet& row_set, Run& run) {
  Indices features = Selector(row_set, run).search(nullptr).slots;
  for (Index& slot : features) slot = row_set.features[slot];
  return features;
}

BallSet generate_balls(const RowSet& row_set, Run& run) {
  const Method& method = method_of(run.options);
  if (!method.has_balls()) {
    fail(Fault::option, "method '", method.name, "' has no balls; ",
         methods_where([](const Method& other) { return other.has_balls(); }), " have");
  }
  Selector selector(row_set, run);
  if (!selector.robust()) {
    run.progress.begin("balls", 1);
    return scaled_balls(row_set, run, method.cover);
  }
  const Evidence& evidence = selector.evidence();
  run.progress.begin("balls", 1);
  Indices drawn = evidence.sample.positions;
  std::sort(drawn.begin(), drawn.end());
  if (size_of(drawn) < row_set.size()) {
    run.warnings.push_back(concat("the balls cover a sample of ", size_of(drawn), " of the ",
                                  row_set.size(), " rows; --max-rows all covers every row"));
  }
  return scaled_balls(row_set.subset(drawn), run, [&](const ScaledRows& /*scaled*/, Run& /*run*/) {
    Partition balls = robust_balls(evidence, run);
    for (Indices& ball : balls) {
      for (Index& row : ball) {
        const Index position = evidence.sample.positions[row];
        row = std::lower_bound(drawn.begin(), drawn.end(), position) - drawn.begin();
      }
      std::sort(ball.begin(), ball.end());
    }
    return balls;
  });
}

}  // namespace gbfrs

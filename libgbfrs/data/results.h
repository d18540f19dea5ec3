// What the methods hand back: plain records that refer to nothing, for io/ to write and read.
#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "base/options.h"
#include "base/text.h"
#include "data/column.h"
#include "data/target_kind.h"

namespace gbfrs {

struct FeatureSummary {
  std::string name;
  FeatureType type = FeatureType::numeric;
  double relevance = 0;  ///< on its own, from 0 to 1
  std::string left_out;
  Index file_column = -1;
  double frequency = kMissing;  ///< the share of resamples that chose it, if any were drawn
  Index index = -1;             ///< among the caller's columns; needed only if some are unlisted
};

struct StandIn {
  Index feature = 0;
  double similarity = 0;  ///< to the chosen feature, from 0 to 1
};

struct Step {
  Index feature = 0;
  double score = 0;  ///< the method's criterion once the feature is in
  std::vector<StandIn> stand_ins;
  double dependency = kMissing;  ///< the score, from 0 (no better than no features) to 1
  double p_value = kMissing;     ///< with the option fdr
  /// 1 if its higher values go with the second of two classes, a higher number or a higher hazard,
  /// -1 if its lower values do, and 0 if neither can be said.
  int direction = 0;
};

struct Selection {
  std::string library_version;
  Options options;  ///< those in force, the method among them
  std::string label_name;
  std::vector<std::string> classes;
  TargetKind target = TargetKind::classes;
  /// The table's columns in their order, but for `unlisted` ones: unnamed columns of a sparse
  /// matrix that have no relevance. Look one up with `feature`.
  std::vector<FeatureSummary> features;
  Index unlisted = 0;
  Index first_number = 1;        ///< the unlisted feature 0 would be called x1, or x0
  Index first_file_column = -1;  ///< and have this place in the file, if there is one
  std::vector<Step> selected;    ///< in order of choice
  std::string stop_reason;
  Index rows = 0;          ///< rows used
  Index sampled_rows = 0;  ///< the rows that the search was bounded to, or 0
  Index unlabeled_rows = 0;
  Index missing_cells = 0;
  Index balls = 0;  ///< 0 for a method without balls
  std::vector<std::string> warnings;

  Index feature_count() const { return size_of(features) + unlisted; }

  /// Whether the features have frequencies.
  bool resampled() const { return !features.empty() && !std::isnan(features.front().frequency); }

  /// The index among the caller's columns of an item of `features`.
  Index index_of_listed(Index item) const { return unlisted == 0 ? item : features[item].index; }

  /// The feature with this index among the caller's columns.
  FeatureSummary feature(Index index) const {
    if (unlisted == 0) return features[index];
    const auto found = std::partition_point(features.begin(), features.end(),
                                            [=](const auto& other) { return other.index < index; });
    if (found != features.end() && found->index == index) return *found;
    FeatureSummary implied;
    implied.name = concat('x', index + first_number);
    if (first_file_column >= 0) implied.file_column = first_file_column + index;
    implied.index = index;
    if (resampled()) implied.frequency = 0;
    return implied;
  }
};

/// Every vector but `classes` has an item for each row of the table (`lines` may be empty).
struct Suspects {
  std::vector<double> scores;   ///< from 0 to 1; NaN for a row without a label
  std::vector<Code> labels;     ///< as given
  std::vector<Code> suggested;  ///< -1 for a row without a label
  Indices lines;
  std::vector<std::string> classes;
  TargetKind target = TargetKind::classes;
  std::vector<double> values = {};            ///< the numbers or times as given; empty for classes
  std::vector<double> suggested_values = {};  ///< those that the neighbours suggest
  Indices rows = {};               ///< each item's row in the whole table; empty if item i is row i
  double wrong_labels = kMissing;  ///< an estimate of how many rows' targets are wrong
};

/// One method at one level of noise, over all folds and repeats. The measures of other kinds of
/// target than the table's are NaN.
struct EvaluationEntry {
  std::string method;  ///< "all" for all features
  double label_noise = 0;
  double attribute_noise = 0;
  double accuracy = 0;
  double accuracy_sd = 0;
  double balanced_accuracy = 0;
  double balanced_accuracy_sd = 0;
  double features = 0;
  double features_sd = 0;
  double seconds = 0;               ///< for one selection
  double stability = 0;             ///< Nogueira's index; NaN where it has no value
  std::vector<double> frequencies;  ///< for each column, the share of folds that chose it
  double r2 = kMissing;             ///< the share of a number's variance that is explained
  double r2_sd = kMissing;
  double mae = kMissing;  ///< mean absolute error
  double mae_sd = kMissing;
  double concordance = kMissing;  ///< Harrell's, for survival
  double concordance_sd = kMissing;
};

struct Evaluation {
  Options options;
  std::string label_name;
  std::vector<std::string> feature_names;
  Index rows = 0;
  Index folds = 0;
  Index repeats = 0;
  std::vector<EvaluationEntry> entries;
  std::vector<std::string> warnings;
  TargetKind target = TargetKind::classes;
};

}  // namespace gbfrs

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

// The members that data/fields/ describes.
#define GBFRS_FIELD(name, kind, since, help) GBFRS_MEMBER_##kind(name)
#define GBFRS_MEMBER_count(name) Index name = 0;
#define GBFRS_MEMBER_share(name) double name = kMissing;
#define GBFRS_MEMBER_real(name) double name = kMissing;
#define GBFRS_MEMBER_sign(name) int name = 0;

struct FeatureSummary {
  std::string name;
  FeatureType type = FeatureType::numeric;
  double relevance = 0;  ///< on its own, from 0 to 1
  std::string left_out;
  Index file_column = -1;
  double frequency = kMissing;  ///< the share of resamples that chose it, if any were drawn
  Index index = -1;             ///< among the caller's columns; needed only if some are unlisted
  double p_value = kMissing;    ///< with the option fdr, if it was tested
  double adjusted_p_value = kMissing;
};

struct StandIn {
  Index feature = 0;
  double similarity = 0;  ///< to the chosen feature, from 0 to 1
};

struct Step {
  Index feature = 0;
  std::vector<StandIn> stand_ins;
  std::string high_class;   ///< the class that its high values go with, if that is clear
  std::string high_level;   ///< of a column with two levels, the one that counts as high
  Indices served_outcomes;  ///< of several, those that it goes with
#include "data/fields/step.inc"
};

struct Selection {
  std::string library_version;
  Options options;  ///< those in force, the method among them
  std::string label_name;
  std::vector<std::string> classes;
  TargetKind target = TargetKind::classes;
  std::vector<std::string> outcomes;  ///< their names, if the target is `several`
  /// The table's columns in their order, but for `unlisted` ones: unnamed columns of a sparse
  /// matrix that have no relevance. Look one up with `feature`.
  std::vector<FeatureSummary> features;
  Index unlisted = 0;
  Index first_number = 1;        ///< the unlisted feature 0 would be called x1, or x0
  Index first_file_column = -1;  ///< and have this place in the file, if there is one
  std::vector<Step> selected;    ///< in order of choice
  std::string stop_reason;
#include "data/fields/selection.inc"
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
  std::vector<double> suggested_values = {};  ///< those that the features suggest
  Indices rows = {};               ///< each item's row in the whole table; empty if item i is row i
  double wrong_labels = kMissing;  ///< an estimate of how many rows' targets are wrong
  std::vector<std::string> warnings = {};
};

/// One method at one level of noise, over all folds and repeats. The measures of other kinds of
/// target than the table's are NaN.
struct EvaluationEntry {
  std::string method;               ///< "all" for all features
  std::vector<double> frequencies;  ///< for each column, the share of folds that chose it
#include "data/fields/entry.inc"
};

struct Evaluation {
  Options options;
  std::string label_name;
  std::vector<std::string> feature_names;
#include "data/fields/evaluation.inc"
  std::vector<EvaluationEntry> entries;
  std::vector<std::string> warnings;
  TargetKind target = TargetKind::classes;
};

#undef GBFRS_FIELD
#undef GBFRS_MEMBER_count
#undef GBFRS_MEMBER_share
#undef GBFRS_MEMBER_real
#undef GBFRS_MEMBER_sign

}  // namespace gbfrs

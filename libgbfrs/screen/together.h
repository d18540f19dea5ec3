// The option together: sets of features that are tested and chosen as one.
#pragma once

#include <optional>
#include <vector>

#include "screen/sample_rows.h"

namespace gbfrs {

/// The ascending slots of each pattern that matches several, but for those excluded or adjusted
/// for.
std::vector<Indices> sets_taken_together(const SampleRows& rows, const Options& options);

/// The category whose dummies these slots are, if they are: each cell is 0 or 1, and no row has two
/// 1s.
std::optional<Column> category_of_dummies(const SampleRows& rows, const Indices& slots);

/// Some coordinates, each less what the earlier ones explain of it.
class JointSpace {
 public:
  /// Each of `columns` is in whole blocks. The first `kept` stay as they are.
  JointSpace(const SampleRows& rows, const std::vector<const float*>& columns, Index kept);

  std::vector<std::vector<float>> coordinates;
  Association association;  ///< of a linear model on all of them
};

}  // namespace gbfrs

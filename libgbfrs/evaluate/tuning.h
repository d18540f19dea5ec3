#pragma once

#include <string>
#include <utility>
#include <vector>

#include "base/run.h"
#include "data/row_set.h"

namespace gbfrs {

/// Values for some options, by name.
using Setting = std::vector<std::pair<std::string, std::string>>;

/// Every combination of values to try for those of purity, radius and inclusion that the options'
/// method uses and that are "auto". With none such, it is one empty setting.
std::vector<Setting> tuning_grid(const Options& options);

void apply_setting(const Setting& setting, Options& options);

/// The features that the run's method chooses from a training row set; all of them if there is
/// nothing to learn from it.
Indices choose_in_fold(const RowSet& training, Run& run);

/// Replaces "auto" in those of purity, radius and inclusion that the run's method uses by the
/// value that cross-validates best inside the row set.
void tune_options(const RowSet& row_set, Run& run);

}  // namespace gbfrs

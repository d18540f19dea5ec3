// The option resamples: how much a selection owes to the particular rows.
#pragma once

#include "base/run.h"
#include "data/results.h"
#include "data/row_set.h"
#include "summary/summary.h"

namespace gbfrs {

/// Selects again on so many random, stratified halves of the rows, and sets each feature's
/// frequency: the share of them that chose it. The options are those that made the selection, so
/// tuned values stay as they are.
void add_frequencies(const RowSet& row_set, Run& run, Selection& selection);

/// The same on halves of a summary's sample.
void add_frequencies(const Summary& summary, Run& run, Selection& selection);

}  // namespace gbfrs

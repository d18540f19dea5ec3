// Finding, by their names, the columns that a selection chose or that a predictor was fitted to.
#pragma once

#include <vector>

#include "data/results.h"
#include "data/table.h"

namespace gbfrs {

/// The table's columns that the selection chose, in its order, and then those that it adjusted for.
Indices columns_of_selection(const Table& table, const Selection& selection);

/// The table's cells in the `wanted` columns, in their types and levels. Any other level is
/// missing. The table need not be finished.
std::vector<Column> matched_columns(const Table& table, const std::vector<Column>& wanted);

/// The options that shape a predictor, and no others: it takes covariates and sets as plain
/// features.
Options options_for_fitting(const Options& given);

}  // namespace gbfrs

// Several outcomes. Each is checked as a table's single label is.
#pragma once

#include <string>
#include <vector>

#include "data/roles/column_types.h"
#include "data/roles/labels.h"

namespace gbfrs {

/// Adds a column to the table's outcomes, as classes or as a number.
void take_outcome(Column column, TargetKind kind, Table& table);

/// Gives an outcome this kind for good, or throws and names the row.
void settle_outcome(Table& table, Index outcome, TargetKind kind);

/// check_label_rows for a table with outcomes. It also settles their kinds, and sets the table's
/// own labels.
LabelCensus check_outcome_rows(Table& table, const ColumnWishes& wishes, const Options& options,
                               const ForEach& for_each);

/// check_whole_label and label_warnings for the outcomes. One that has a single value only draws a
/// warning, unless all are so.
std::vector<std::string> judge_outcomes(const Table& table, const LabelCensus& census,
                                        const ColumnWishes& wishes, const Options& options);

}  // namespace gbfrs

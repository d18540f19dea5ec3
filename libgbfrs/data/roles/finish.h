// The two halves of finish_table. A summary runs the first on each batch, and the second once.
#pragma once

#include <functional>

#include "data/roles/labels.h"

namespace gbfrs {

/// All that needs no other rows than these: checks the cells, targets, weights and counts, and
/// applies the options of the group "table". Sparse columns stay unlisted unless an option names
/// them or they have a missing cell.
LabelCensus check_rows(Table& table, const Options& options, const ForEach& for_each);

/// Why a column only tells rows apart, or null: see identifier_kind.
using IdentifierJudge = std::function<const char*(const Column& column)>;

/// All that needs the whole table: checks the label, leaves empty columns and identifiers out, and
/// warns of gaps. It reads no cells, only the census, Column::missing and what `judge` says.
void judge_table(Table& table, const LabelCensus& census, const IdentifierJudge& judge,
                 const Options& options);

/// Takes back what judge_table did, for a table that turns out to be part of a larger one.
void undo_judgement(Table& table);

}  // namespace gbfrs

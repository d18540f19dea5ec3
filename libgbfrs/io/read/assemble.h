#pragma once

#include "io/read/typing/table_survey.h"

namespace gbfrs {

/// Makes an unfinished table of raw rows: types the columns as the plan says, and takes the target
/// and the row roles out. Messages count `first_row` rows before these.
Table assemble_table(RawTable raw, const FileShape& file, const TablePlan& plan,
                     const Options& options, Index first_row, const ForEach& for_each);

}  // namespace gbfrs

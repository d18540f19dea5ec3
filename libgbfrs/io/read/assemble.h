#pragma once

#include "io/read/typing/table_survey.h"

namespace gbfrs {

/// Makes an unfinished table of raw rows: types the columns as the plan says, and takes the target,
/// the weights and the counts out.
Table assemble_table(RawTable raw, const FileShape& file, const TablePlan& plan,
                     const Options& options, const ForEach& for_each);

}  // namespace gbfrs

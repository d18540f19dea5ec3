#pragma once

#include "data/names.h"
#include "io/read/raw_table.h"

namespace gbfrs {

/// The column that a value of the option label or weights means: a name, first or last.
Index column_by_option(const NameIndex& names, Index count, const Options& options,
                       const char* option);

/// Whether a name is one that labels usually have, such as "class".
bool is_label_name(std::string_view name);

/// Types the columns, takes the label and the weights out, and finishes the table.
Table assemble_table(RawTable raw, const Options& options, const ForEach& for_each);

}  // namespace gbfrs

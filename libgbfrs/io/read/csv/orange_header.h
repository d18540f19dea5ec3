// The header of Orange's files: a row of names, one of types, and one of flags such as "class".
#pragma once

#include "io/read/csv/csv_head.h"
#include "io/read/raw_table.h"

namespace gbfrs {

/// The records of such a header: 3, or 2 if its flags are a blank line; 0 if there is none.
Index orange_header_rows(const CsvHead& head);

/// Takes the label, the weights, the categories and the columns that are no features from it.
void heed_orange_header(const CsvHead& head, Index rows, FileShape& file);

}  // namespace gbfrs

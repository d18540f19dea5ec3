#pragma once

#include "base/options.h"
#include "io/read/csv/csv_syntax.h"

namespace gbfrs {

/// The delimiter that the option gives, or a line such as "sep=;", which it moves past, or else the
/// one that cuts the first lines most evenly; and the quotes that those lines have.
CsvSyntax find_csv_syntax(TextSource& source, const Options& options);

}  // namespace gbfrs

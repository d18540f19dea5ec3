// The first records of a CSV file, and the delimiter that they show.
#pragma once

#include <vector>

#include "io/csv_syntax.h"
#include "table/options.h"

namespace gbfrs {

enum class CellKind : char { missing, number, word };

/// Dates and amounts of money count as numbers.
CellKind kind_of_cell(std::string_view text);

/// How many bytes from here on are enough to judge a file's layout by.
std::size_t sample_size(TextSource& source);

/// The commonest number of fields, comments aside; of two that tie, the one that comes first.
Index usual_field_count(const std::vector<CsvRecord>& records);

/// The delimiter that the option gives, or a line such as "sep=;", which it moves past, or else the
/// one that cuts the first lines most evenly.
char find_delimiter(TextSource& source, const Options& options);

}  // namespace gbfrs

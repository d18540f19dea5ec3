#pragma once

#include <string>
#include <string_view>

#include "data/table.h"

namespace gbfrs {

/// Reads a CSV, TSV, ARFF, LIBSVM or GEO file, told by its content and packed with gzip or not,
/// into a finished table. The path "-" is standard input.
Table read_table(const std::string& path, const Options& options, Progress& progress,
                 const ForEach& for_each);

/// The same from a file's bytes.
Table read_table_bytes(std::string_view bytes, const Options& options, Progress& progress,
                       const ForEach& for_each);

}  // namespace gbfrs

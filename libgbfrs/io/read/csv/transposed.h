// Files with a feature in each row and a sample in each column.
#pragma once

#include <functional>
#include <memory>

#include "io/read/csv/csv_layout.h"
#include "io/read/csv/side_labels.h"

namespace gbfrs {

/// Finds the first row of such a file, which is its layout's header, and moves the source past it.
CsvLayout find_transposed_layout(TextSource& source, Options options, bool series_matrix);

/// Hands over each further row.
void for_each_transposed_row(TextSource& source, const CsvLayout& layout, bool series_matrix,
                             const std::function<void(const CsvRecord&)>& use);

/// Reads all of the file, and turns its text around. The reader takes that as an ordinary CSV file.
/// `samples`, which may be null, has their labels.
std::unique_ptr<RawReader> open_transposed(TextSource& source, const Options& options,
                                           bool series_matrix, const SideTable* samples,
                                           Progress& progress, const ForEach& for_each);

}  // namespace gbfrs
